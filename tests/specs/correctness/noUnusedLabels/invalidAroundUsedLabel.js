used: for (const row of rows) {
  unused: for (const cell of row) if (cell) continue used;
}
