// should not generate diagnostics
if (left.rank > right.rank) swap();
use(side * side, Number.isNaN(amount));
