// should not generate diagnostics
while (true) step();
if ((mode || "auto") === "auto") detect();
if (`${name}`) greet();
function* count() { for (; 1; ) yield next(); }
