// should not generate diagnostics
if (Number.isNaN(total)) reset();
const check = (isNaN) => isNaN(total);
