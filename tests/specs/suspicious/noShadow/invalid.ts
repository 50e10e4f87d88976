const order = load();
const ids = orders.map((order) => order.id);

type Item = string;
function first<Item>(items: Item[]) { var items; }
{ let later; }
function later() {}
