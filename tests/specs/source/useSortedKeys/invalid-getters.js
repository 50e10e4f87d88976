const queue = { get ticket() { return ++issued; }, get size() { return issued; } };
const unsafeTickets = { walkIn: queue.ticket, booked: queue.ticket };
const safeSizes = { now: queue.size, before: queue.size };
