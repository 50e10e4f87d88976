// should not generate diagnostics
function scan(rows) { search: for (const row of rows) break search; }
rows: while (busy) break rows;
