const isMissing = coupon == null;

use(null != coupon);
