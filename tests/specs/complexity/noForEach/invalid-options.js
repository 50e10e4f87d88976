Stream.forEach((order) => ship(order));
reported.forEach((order) => ship(order));
shop.Stream.forEach((notTheBareName) => ship(notTheBareName));
