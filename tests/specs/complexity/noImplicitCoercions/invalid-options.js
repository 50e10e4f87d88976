use(!!coupon, +reported);
