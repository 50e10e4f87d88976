const width = parseFloat(text);
const stillSafe = NaN;
