delete order.coupon;

delete lines[0];
delete order?.coupon;
use(delete order.coupon);
