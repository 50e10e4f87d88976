const missing = Symbol();
const blank = Symbol("");
