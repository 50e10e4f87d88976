// should not generate diagnostics
const base = Object.getPrototypeOf(shape);
use({ __proto__: null }, shape[__proto__]);
