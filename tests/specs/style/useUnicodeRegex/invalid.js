const initial = /^./;
const words = [new RegExp("\\w+", "g"), RegExp("a"), new RegExp(source), /a\-b/];
const patternInTemplate = new RegExp(`a`, "g");
