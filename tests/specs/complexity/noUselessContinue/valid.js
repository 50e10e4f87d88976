// should not generate diagnostics
while (poll()) { if (idle) { continue; } work(); }
while (poll()) { switch (state) { case 1: { continue; } default: work(); } }
rows: for (const row of grid) { for (const cell of row) { continue rows; } }
while (poll()) { try { work(); } finally { continue; } }
while (poll()) { if (isWholeBranch) continue; }
