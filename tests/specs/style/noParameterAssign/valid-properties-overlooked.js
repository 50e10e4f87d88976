// should not generate diagnostics
function finish(rows, index, totals) {
  rows[index].done = true;
  rows.forEach((row) => (totals.last = row));
  (totals.count = rows.length);
}
