// should generate diagnostics
stock == 0;
(price) /* == */ != (cost);
coupon == undefined;
