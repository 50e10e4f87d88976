loadUser().then((user) => loadCart(user).then((cart) => show(cart)));

loadUser().catch(function () { retry().catch(report); });
loadUser().then((user) => loadCart().then(showIn(user)));
