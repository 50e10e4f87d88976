// should not generate diagnostics
[2, 1].sort((left, right) => left - right);
new Float64Array(2).sort();
new URLSearchParams().sort();
