const lines = [];

let total, coupon = null;
