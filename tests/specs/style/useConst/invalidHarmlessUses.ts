let joined = "dark";
log(joined + "-theme");

let shorthand = "dark";
let valueOfComputedKey = "dark";
let index = "dark";
log({ shorthand, [load()]: valueOfComputedKey }, themes[index]);

let beforeOr = "dark";
let afterAnd = "dark";
log(beforeOr || load(), load() && afterAnd);

let copiedWithType = "dark";
const annotatedCopy: string = copiedWithType;
log(annotatedCopy === "light");

let copiedToVariable = "dark";
let changingCopy = copiedToVariable;
changingCopy = load();
log(changingCopy === "light");

function show(value: string) { log(value); }
let shown = "dark";
show(shown);
