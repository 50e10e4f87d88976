// should not generate diagnostics
let discount;
if (coupon) discount = coupon.value;
charge(total - discount);

declare let version: string;
let unused;
for (let line of lines) use(line, version);
