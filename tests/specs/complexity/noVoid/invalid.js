const coupon = void 0;
