const year = /(\d{4})-\d\d/;
const word = new RegExp("(a|b)c");
const gap = new RegExp("\\s(x)");
const reportedOnceInTemplate = new RegExp(`(a)(b)`);
