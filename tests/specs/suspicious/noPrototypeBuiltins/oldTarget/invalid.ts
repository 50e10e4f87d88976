stock.hasOwnProperty(sku);
