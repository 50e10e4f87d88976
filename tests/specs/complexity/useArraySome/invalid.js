const hasSale = items.filter(isOnSale).length > 0;

use(1 <= items.filter(isOnSale).length, items.findLastIndex(isOnSale) !== -1, items.find(isOnSale) != null);
if (items.findLast(isOnSale)) show();
