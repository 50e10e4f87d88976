// should not generate diagnostics
const order = load();
const ids = orders.map((each) => each.id);

type Item = string;
function show(Item: string, done: (order: Order) => void) {}
const retry = function retry() {};
{ let later; }
let later;
