// should not generate diagnostics
order.coupon = undefined;

delete prices[sku];
delete process.env.PORT;
delete button.dataset.state;
typeof order.otherOperator;
delete notAMember();
delete (order.hiddenByParentheses);
