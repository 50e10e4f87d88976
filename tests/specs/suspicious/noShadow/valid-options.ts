// should not generate diagnostics
const order = load();
interface InProperty { cancel: (order: Order) => void }
interface InMethod { cancel(order: Order): void }
type InConstraint<Handler extends (order: Order) => void> = Handler;
