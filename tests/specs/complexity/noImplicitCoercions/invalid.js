const quantity = +input.value;

use(!!coupon, - -price, price * 1, 1 * price, price / 1, price - 0);
use(total + "", `` + total, ~tags.indexOf("sale"), +(log(), price));
label += "";
line.price *= 1;
lines[next()] -= 0;
function shadowed(Number) { return +price; }
