// should generate diagnostics
ship(order!);
order!!.total;
rows![0];
order.cancel!();
order!?.total;
order!
  .lines;
order!.address.city = "Oslo";
new shop!.Cart();
shop!.sql`select`;
new AsArgument(order!.total);
