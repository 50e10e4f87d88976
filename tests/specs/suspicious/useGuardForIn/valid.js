// should not generate diagnostics
for (const sku in prices) if (Object.hasOwn(prices, sku)) show(sku);

for (const sku in prices) { if (!Object.hasOwn(prices, sku)) { continue; } show(sku); }
for (const sku in prices) {}
for (lastKey in prices);
