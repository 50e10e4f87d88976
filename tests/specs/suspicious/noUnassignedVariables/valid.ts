// should not generate diagnostics
let discount;
if (coupon) discount = coupon.value;
charge(total - discount);

declare let version: string;
let unused;
for (let line of lines) use(line, version);
let initialized = 0;
var initializedByRepeat;
var initializedByRepeat = 1;
var alsoAFunction;
function alsoAFunction() {}
use(initialized, initializedByRepeat, alsoAFunction);
for (let [destructured] of pairs) use(destructured);
