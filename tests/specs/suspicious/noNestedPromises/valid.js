// should not generate diagnostics
loadUser().then((user) => loadCart(user)).then((cart) => show(cart));

loadUser().then((user) => loadCart(user).then((cart) => show(user, cart)));
function outsideAnyCallback() { loadUser().then(show); }
users.map((inOtherCallback) => loadCart(inOtherCallback).then(show));
loadUser().then((user) => loadCart(user)["then"](computedName));
function asArgumentOnly() { loadUser().then(loadCart().then(show)); }
function insideCallThatIsArgument() { loadUser().then(after(loadCart().then(show))); }
