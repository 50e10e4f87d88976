const wordCharacters = /^\w+$/i.test(text);
const wordEdge = /\bid/i.test(text);
const kelvinSign = /ok/i.test(text);
const beyondAscii = /å/i.test(text);
