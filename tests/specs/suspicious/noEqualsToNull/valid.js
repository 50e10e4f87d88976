// should not generate diagnostics
const isMissing = coupon === null;

use(coupon == undefined);
const hiddenByParentheses = coupon == (null);
