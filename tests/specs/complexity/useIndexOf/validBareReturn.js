/* should not generate diagnostics */
rows.findIndex((row) => { return; });
