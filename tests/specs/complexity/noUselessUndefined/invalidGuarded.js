function unfixedParameter(cache) { var cache = undefined; return cache; }
function unfixedAssigned() { cache = load(); var cache = undefined; return cache; }
function safeVariable() { var cache = undefined; cache = load(); return cache; }

app.use((error, request, response, unsafe = undefined) => {});
app.use((first = 1, safe = undefined) => {});
function onlyCalled(safe = undefined) { return undefined; }
onlyCalled();
