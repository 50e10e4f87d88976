rows: for (const row of grid) { if (row.isLast) break; }
setup: /* once */ { const run = () => { setup: { break setup; } }; }
$: { outsideSvelte(); }
