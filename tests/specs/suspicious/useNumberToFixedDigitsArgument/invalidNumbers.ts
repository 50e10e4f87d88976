interface Order {
  total?: number;
  weights: number[];
}
export function show(order: Order, { total = 0 }: Order, ratio = 1) {
  let sum = 0;
  for (const weight of order.weights) {
    sum += weight;
    weight.toFixed();
  }
  sum.toFixed();
  total.toFixed();
  order.total!.toFixed();
  (ratio * 100).toFixed();
  Math.abs(ratio).toFixed();
}
class Gauge {
  #level = 0;
  show = () => this.#level.toFixed();
}
