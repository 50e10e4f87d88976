total = total + price;
cart.mask = 4 | cart.mask;
left = (left - (used - spare));
