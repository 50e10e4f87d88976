// should not generate diagnostics
basket.clear();

total = 0;
basket?.save()!;
void import("./till.js");
kind satisfies never;
delete basket.coupon;
function withDirective() { "use server"; }
