// should not generate diagnostics
const order = load();
interface InProperty { cancel: (order: Order) => void }
type InConstraint<Handler extends (order: Order) => void> = Handler;
declare function withoutBody(order: Order): void;
