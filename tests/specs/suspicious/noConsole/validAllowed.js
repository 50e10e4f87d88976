// should not generate diagnostics
console.error(reason);
