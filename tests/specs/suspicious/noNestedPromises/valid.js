// should not generate diagnostics
loadUser().then((user) => loadCart(user)).then((cart) => show(cart));

loadUser().then((user) => loadCart(user).then((cart) => show(user, cart)));
