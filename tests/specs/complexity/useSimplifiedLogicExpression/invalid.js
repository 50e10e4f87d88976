const isHidden = !isPaid || !isPacked;

use(true && isPaid, false || isPaid, true || isPaid, false && isPaid, null ?? coupon, !isPaid && !isPacked);
if (isPaid && true) ship();
const groupedSign = !(-balance) && !isPaid;
function safeUnchecked(grid) { return false && grid; }
