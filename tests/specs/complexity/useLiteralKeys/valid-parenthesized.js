// should not generate diagnostics
order[("total")];
