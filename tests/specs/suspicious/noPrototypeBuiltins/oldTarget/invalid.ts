stock.hasOwnProperty(sku);
const borrowed = (stock: object) => Object.prototype.hasOwnProperty.call(stock, sku);
