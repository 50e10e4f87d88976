(1.5 as const).toFixed();
(load() as number).toFixed();
let annotated: number = 0;
annotated = load();
annotated.toFixed();
function typedByDefault(rate = 1) { return rate.toFixed(); }
function items(prices: readonly number[], stock: Record<string, number>, index: number) {
  return [prices[0].toFixed(), prices[index].toFixed(), stock.apples.toFixed()];
}
