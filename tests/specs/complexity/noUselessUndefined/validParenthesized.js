// should not generate diagnostics
let coupon = (undefined);
