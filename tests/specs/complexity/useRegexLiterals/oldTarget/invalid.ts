const anything = new RegExp("a.b", "s");
const stillSafe = new RegExp("a.b", "u");
