const city = order?.address!;
use((order?.address)!.city, order.load?.().items[0]!);
