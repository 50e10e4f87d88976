function unfixedParameter(cache) { var cache = undefined; return cache; }
function unfixedAssigned() { cache = load(); var cache = undefined; return cache; }
function safeVariable() { var cache = undefined; cache = load(); return cache; }

app.use((error, request, response, unsafe = undefined) => {});
app.use((first = 1, safe = undefined) => {});
function onlyCalled(safe = undefined) { return undefined; }
onlyCalled();
function unfixedHoistedWrite() { fill(); var cache = undefined; function fill() { cache = load(); } }
function safeLetInLoop() { for (;;) { let last = undefined; } }
app.use(function namedCallback(unsafe = undefined) {});
export function exported(unsafe = undefined) {}
function passedOn(unsafe = undefined) {}
app.use(passedOn);
