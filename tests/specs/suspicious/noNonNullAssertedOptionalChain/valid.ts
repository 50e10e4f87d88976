// should not generate diagnostics
const city = order?.address ?? fallback;
use(order!.address?.city, (order?.address).city!);
