if (stock.hasOwnProperty(sku)) sell(sku);
use(stock?.hasOwnProperty(sku), base.isPrototypeOf(stock), stock["propertyIsEnumerable"](sku));
use(Object.prototype.hasOwnProperty.call(stock, sku), {}.hasOwnProperty.call(stock, sku));
assignedElsewhere = stock.hasOwnProperty(sku);
const primitiveInJavaScript = "text".hasOwnProperty("length");
