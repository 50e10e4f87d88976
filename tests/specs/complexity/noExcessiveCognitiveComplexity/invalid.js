function ship(orders) {
  for (const order of orders) {
    if (order.isPaid) send(order);
  }
}

const grade = (mark) => { if (mark > 8) top(); else if (mark > 5) pass(); else fail(); };
const till = { isOpen() { return (early && staffed) || (late && staffed); } };
const retry = function () { try { send(); } catch { wait(); } finally { done ? close() : log(); } };
function scan() { rows: while (more()) { tick(() => 1); continue rows; } do {} while (busy); }
