const total = price + shipping ?? 0;

use(items === [], [first] == [last], !coupon == null, typeof coupon === true, {} == true);
use({ ...order } || fallback, isOpen && false && isStaffed, coupon ?? "none" ?? fallback);
