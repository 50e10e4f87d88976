rows: for (const row of grid) { draw(row); continue rows; }
for (const row of grid) { draw(row); continue; }
