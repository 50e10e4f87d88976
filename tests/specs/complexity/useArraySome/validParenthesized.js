// should not generate diagnostics
if ((items.find(isOnSale))) show();
const hasNone = !(items.find(isOnSale));
