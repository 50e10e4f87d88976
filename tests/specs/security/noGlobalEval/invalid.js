eval(text);
const run = window.eval;
