// should not generate diagnostics
if (Object.hasOwn(stock, sku)) sell(sku);
use(Object.prototype.isPrototypeOf.call(base, stock), other.hasOwnProperty.call(stock, sku));
