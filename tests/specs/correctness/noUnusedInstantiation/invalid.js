new Basket(items);
