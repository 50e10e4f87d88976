// should not generate diagnostics
method.toLowerCase() === "post\u00E9";
method.toUpperCase() === expected;
