function fee(age) { if (age < 5) { return 0; } else { return 8; } }
for (const job of jobs) { if (job.done) continue; else if (job.bad) throw job; else start(job); }
function tax(net) { if (!net) return 0; else { const rate = 2; return net * rate; } }
function tip(rate) { if (!rate) return 0; else { const rate = 2; return rate; } }
function bothBranchesLeave() { if (a) { if (b) return 1; else throw b; } else run(); }
function emptyCaseFallsThrough() { if (a) switch (b) { case 1: default: return; } else run(); }
function hasSemicolon() { if (done) return; else [1, 2].forEach(log); }
