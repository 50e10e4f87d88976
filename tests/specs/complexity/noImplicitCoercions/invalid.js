const quantity = +input.value;

use(!!coupon, - -price, price * 1, 1 * price, price / 1, price - 0);
use(total + "", `` + total, ~tags.indexOf("sale"), +(log(), price));
label += "";
line.price *= 1;
lines[next()] -= 0;
function shadowed(Number) { return +price; }
use(+!notYetNumeric, +readNotParse(), +Intl.parseFloat(notTheGlobal));
use(+alreadyNumeric * 1);
use(keepsItsComment /* from the form */ * 1);
use(1 * /* no place for this comment */ price);
