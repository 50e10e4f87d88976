let discount;
charge(total - discount);
