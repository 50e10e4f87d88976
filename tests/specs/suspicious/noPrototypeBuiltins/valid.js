// should not generate diagnostics
if (Object.hasOwn(stock, sku)) sell(sku);
use(Object.prototype.isPrototypeOf.call(base, stock), other.hasOwnProperty.call(stock, sku));
const applied = Object.prototype.hasOwnProperty.apply(stock, [sku]);
const withLocalObject = (Object) => Object.prototype.hasOwnProperty.call(stock, sku);
const otherMemberOfObject = Object.shims.hasOwnProperty.call(stock, sku);
