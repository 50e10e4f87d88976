export let exported = "dark";

let queried = "dark";
type Mode = typeof queried;

let switched = "dark";
switch (switched) { case "light": brighten(); }
let labelled = "dark";
switch (load()) { case labelled: dim(); }

let computedKey = "dark";
log({ [computedKey]: true });

let guard = 0;
log(guard && "some");
let tested = 0;
if (tested) log();

let copied = "dark";
const constantCopy = copied;
log(constantCopy === "light");

let frozen = "dark";
log([frozen] as const);

function box<T>(value: T) { return { value }; }
let inferredFrom = "dark";
box(inferredFrom);
