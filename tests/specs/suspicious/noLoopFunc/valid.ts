// should not generate diagnostics
for (var page = 0; page < 3; page++) tasks.push((onlyAsType: typeof page) => load(onlyAsType));
