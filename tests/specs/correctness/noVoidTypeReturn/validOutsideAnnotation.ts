// should not generate diagnostics
const asserted = () => value as void;
function listed(): void[] { return []; }
