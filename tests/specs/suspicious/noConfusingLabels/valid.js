// should not generate diagnostics
rows: for (const row of grid) for (const cell of row) if (!cell) continue rows;
poll: do {} while (waiting);
