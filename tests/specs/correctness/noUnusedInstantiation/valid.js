// should not generate diagnostics
const basket = new Basket(items);

new Basket(items).save();
