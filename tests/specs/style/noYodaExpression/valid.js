// should not generate diagnostics
if (state === "open") enter();
if (9 <= hour && hour < 17) work();
if (hour < 9 || 17 <= hour) rest();
