const recent = new RegExp("(?i:a)b");
const repeatedName = new RegExp("(?<unit>px)|(?<unit>em)");
const unknownFlag = new RegExp("fixed", "x");
const repeatedFlag = new RegExp("fixed", "gg");
