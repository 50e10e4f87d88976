coupon == null;
