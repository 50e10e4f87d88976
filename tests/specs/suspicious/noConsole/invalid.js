// should generate diagnostics
console.debug(cart);
if (failed) window.console[level](reason);
load().catch((error) => console.error(error));
load().then(console.table);
