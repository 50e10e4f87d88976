// should generate diagnostics
declare const scores: readonly [number, number];
scores.toSorted();
["b", "A"].sort(undefined);
["b", "A"].sort(null);
