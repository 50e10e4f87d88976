// should not generate diagnostics
[].concat.apply([], pages);
cart.items.push.apply(cart.items, extras);
