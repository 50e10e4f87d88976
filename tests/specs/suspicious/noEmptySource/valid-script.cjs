// should not generate diagnostics
