orders.forEach((order) => ship(order));

orders?.["forEach"](function () { count(); }, till);
