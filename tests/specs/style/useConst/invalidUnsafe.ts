let compared = "dark";
if (compared === "light") brighten();

let switched = Level.Low;
switch (switched) { case Level.High: warn(); }

let tested = 0;
if (tested) tested.toFixed();

let copied = wide ? 2 : 1;
const copy = copied;
log(copy !== 3);

let queried = "id";
type Key = typeof queried;

export let exported = "1.0";

namespace Settings { export let theme = load(); }

function evaluate(code) { let result = load(); eval(code); return result; }

let start = "north";
const route = [start] as const;

let first = 1;
function listOf<T extends number>(item: T) { return [item]; }
listOf(first).push(2);
