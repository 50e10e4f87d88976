Stream.forEach((order) => ship(order));
reported.forEach((order) => ship(order));
