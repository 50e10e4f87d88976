const count = count + 1;
new Cart();
class Cart {}
function pad(width = fill.length, fill = " ") {}
const { low = high, high } = range;
enum Level { Low = High - 1, High = 9 }
use(Alias);
import Alias = Shapes.Circle;
function ownDefault(size = size) {}
enum OwnValue { Next = Next + 1 }
function onlyTheEarlyUse() { use(total); var total = 1; use(total); }
function hidesOuterCount() { use(count); let count; }
