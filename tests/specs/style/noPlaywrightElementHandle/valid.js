// should not generate diagnostics
page.locator("#coupon");
browser.$("#coupon");
$("#coupon");
