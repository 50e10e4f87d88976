if (left.rank > left.rank) swap();
use(amount !== amount);
const spacedDifferently = rank(left) === rank( left );
const quotedDifferently = "gold" === 'gold';
