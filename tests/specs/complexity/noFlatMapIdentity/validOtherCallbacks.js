/* should not generate diagnostics */
rows.flatMap(expand);
rows.flatMap(function* (row) { return row; });
rows.flatMap(([first]) => first);
rows.flatMap((row) => { throw row; });
rows.flatMap((row) => { return; });
