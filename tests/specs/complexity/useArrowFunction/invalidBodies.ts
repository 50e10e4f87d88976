const tagsAreNotReserved = function <Value>(value: Value) { return value; };
const returnsNothing = function () { return; };
const hoistsAHelper = function () { return helper(); function helper() {} };
const bareSequence = function () { return open(), close(); };
const groupedSequence = function () { return (open(), close()); };
const inOutsideALoop = function (key) { return key in stock; };
for (let loopWithoutIn = function () { return 1; }; ; ) loopWithoutIn();
const commentOnOneLine = function /* from disk */ () {};
