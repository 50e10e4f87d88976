// should not generate diagnostics
rows.flatMap((row) => row.cells);
rows.flatMap(async (row) => row);
rows.flatMap((row, index) => index);
