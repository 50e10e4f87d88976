// should not generate diagnostics
function ship(orders) {
  for (const order of orders.filter(isPaid)) send(order);
}

function isReady() { if (paid && packed && labelled) send(); }
if (first) { if (second) { if (third) send(); } }
function unlabelledJumpIsFree() { while (busy) { tick(); break; } while (late) { continue; } }
