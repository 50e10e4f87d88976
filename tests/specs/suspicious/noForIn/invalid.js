for (const sku in prices) show(sku);
