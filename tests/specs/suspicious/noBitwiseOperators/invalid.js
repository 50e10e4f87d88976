const canShip = isPaid & isPacked;

flags |= ~mask >>> 1;
