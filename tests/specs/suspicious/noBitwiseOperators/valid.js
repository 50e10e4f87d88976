// should not generate diagnostics
const canShip = isPaid && isPacked;

flags ||= -mask > 1;
