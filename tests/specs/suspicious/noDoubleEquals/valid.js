// should not generate diagnostics
stock === 0;
coupon == null;
null != coupon;
