// should not generate diagnostics
orders.forEach(((order) => ship(order)));
