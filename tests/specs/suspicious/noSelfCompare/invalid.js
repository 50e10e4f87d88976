if (left.rank > left.rank) swap();
use(amount !== amount);
