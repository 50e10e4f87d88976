// should not generate diagnostics
const title = "Orders";
const texts = [`it's`, `${title}`, css`color: red`, `two
lines`];
