// should not generate diagnostics
if (Number.isFinite(limit)) cap(limit);
const check = (isFinite) => isFinite(limit);
