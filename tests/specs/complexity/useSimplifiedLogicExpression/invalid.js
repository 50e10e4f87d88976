const isHidden = !isPaid || !isPacked;

use(true && isPaid, false || isPaid, true || isPaid, false && isPaid, null ?? coupon, !isPaid && !isPacked);
if (isPaid && true) ship();
