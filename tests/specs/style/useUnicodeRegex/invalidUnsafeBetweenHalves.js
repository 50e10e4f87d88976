const pairInClass = /[🎉]/.exec(text);
const validOnlyWithFlag = new RegExp("[😀-😎]", "g").test(text);
const emptyAlternative = text.split(/,|/);
const insideWords = text.split(/\B/);
const notBeforeCommas = text.split(/(?!,)/);
const afterNoWordEdge = text.split(/(?<=\B)/);
const beforeNoWordEdge = text.split(/(?=\B)/);
const behindComma = text.split(/(?<=,)/);
