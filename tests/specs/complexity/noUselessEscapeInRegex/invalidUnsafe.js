const hasCapital = /\p{Lu}/.test(name);
const dash = /\-/;
const range = new RegExp(`[a${dash.source}z]`);
const stillSafe = /\-/.test(name);
