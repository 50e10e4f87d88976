rows: for (const row of grid) { if (row.isLast) break rows; }
