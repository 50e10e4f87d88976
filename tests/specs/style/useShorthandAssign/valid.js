// should not generate diagnostics
total += price;
path = root + path;
