// should not generate diagnostics
total += tip;
total += total * rate;
total -= tip - total;
total *= rate * discount;
flags &&= flags && mask;
