// should not generate diagnostics
for (const order of orders) ship(order);

orders.forEach((order, position) => label(order, position));
orders.forEach(ship);
tree.forEach((notAnArrayMethod) => visit(notAnArrayMethod), till, depth);
