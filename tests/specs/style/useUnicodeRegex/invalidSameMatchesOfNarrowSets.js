const isPrivateUse = /[\uE000-\uF8FF]/.test(text);
const hasDoubledDigit = /(\d)\1/.test(text);
const atWordEdges = text.split(/\b/);
const beforeCommas = text.split(/(?=,)/);
const atDigits = text.split(/\d+/);
