/* should not generate diagnostics */
(new Basket(items));
