// should not generate diagnostics
const order = load();
const ids = orders.map((each) => each.id);

type Item = string;
function show(Item: string, done: (order: Order) => void) {}
const retry = function retry() {};
{ let later; }
let later;
function withThis(this: Shop) { return function (this: Till) {}; }
const Small = 0;
enum Size { Small }
enum Level { low, high = [1].map((low) => low).length }
interface WithMethod { cancel(order: Order): void }
interface WithIndexSignature { [order: string]: Order }
const named = function likeItsParameter(likeItsParameter) {};
{ type LaterAlias = string; }
type LaterAlias = number;
