for (const sku in prices) show(sku);

for (const sku in prices) { if (isNew(sku)) mark(sku); show(sku); }
for (const sku in prices) { if (isOld(sku)) { continue; notOnlyContinue(); } show(sku); }
