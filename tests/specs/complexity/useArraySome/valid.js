// should not generate diagnostics
const hasSale = items.some(isOnSale);

use(items.filter(isOnSale).length > 2, items.findIndex(isOnSale) === -1, items.find(isOnSale));
const computedName = items["filter"](isOnSale).length > 0;
