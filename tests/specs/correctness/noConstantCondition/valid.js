// should not generate diagnostics
while (true) step();
if ((mode || "auto") === "auto") detect();
if (`${name}`) greet();
function* count() { for (; 1; ) yield next(); }
for (;;) noCondition();
function shadowsUndefined(undefined) { if (undefined) run(); }
function shadowsBoolean(Boolean) { if (Boolean(1)) run(); }
if (Boolean(variable)) run();
if (notBoolean(1)) run();
if (`#${id}` === "#top") run();
if ([variable] == "1") run();
if (typeof variable === "string") run();
if (-variable) run();
if (1 < variable) run();
if ("key" in {}) run();
if (isReady && true) run();
if (true && isReady) run();
if (isReady && !isBusy) run();
if (isReady || void effect()) run();
if (isReady || (isForced && true) || (true && isForced)) run();
if (isReady && (0 || isForced)) run();
if (isReady || (isForced || isRetry)) run();
if ((match = next())) run();
if ((total += 1)) run();
if ((mode ||= fallback)) run();
if ((mode ||= "auto") === "auto") run();
if (isReady || (total += 1)) run();
if (isReady || (mode ||= fallback)) run();
function* yieldsInABlock() { while (1) { const value = next(); yield value; } }
if (globalThis.Boolean(1)) notCalledByItsPlainName();
