let wideFirst = load() || "dark";
let wideLast = "dark" && load();
let { length } = "dark";
log(wideFirst === "light", wideLast === "light", length === 5);
for (let looped of modes) log(looped === "light");
