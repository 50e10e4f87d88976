RegExp("^https://\\w+", "i");
new RegExp(String.raw`\s/`);
new RegExp("tab\there\u00a0");
new RegExp("");
new RegExp("(unclosed");
const unicodeSets = new RegExp("[a-z]", "v");
const safeOutsideTry = new RegExp("(?<=a)b");
const safeWithoutTypes = new RegExp("(a)\\2");
const safeSameSource = new RegExp("same").source;
