export function check(order: { id: string }, maybe: Date | undefined, nothing: null, any: object, tag: symbol, flag: boolean) {
  if (true) start();
  const literalChoice = true ? 1 : 2;
  while (false) start();
  if (nothing) start();
  if (any) start();
  if (tag) start();
  if (!order) reportedOnce();
  if (flag && order) reportedAtRightOperand();
  if (maybe ?? order) reportedAsAWhole();
  if (void start()) start();
}
export function fromInitializers(shop: { till: Date }) {
  const constructed = new Date();
  const fromProperty = shop.till;
  if (constructed) start();
  if (fromProperty) start();
}
export function fromLoop(dates: Date[]) {
  for (const withoutInitializer of dates) if (withoutInitializer) start();
}
