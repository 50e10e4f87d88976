// should not generate diagnostics
const coupon = undefined;

use(typeof coupon);
