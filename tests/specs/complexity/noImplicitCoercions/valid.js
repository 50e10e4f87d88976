// should not generate diagnostics
const quantity = Number(input.value);

use(+5, -price, +(price * 2), Number(price) * 1, price * 1.0, 0 - price, ~mask, total + "!");
use(!-mixedOperators, -~mixedOperators, !negatedOnce, 1 / reciprocal, 2 * doubled, ~tags.lastIndexOf("other method"));
use(-alreadyNumeric * 1, parseFloat(alreadyNumeric) - 0);
