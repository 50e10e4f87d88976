function scan(rows) { rows: for (const row of rows) break rows; }
