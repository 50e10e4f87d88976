// should not generate diagnostics
const total = price + (shipping ?? 0);

use(items.length === 0, coupon == null, !coupon === true, [first] == true, till === new Till(), `${name}` || "guest");
