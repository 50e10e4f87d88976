// should not generate diagnostics
for (const sku of Object.keys(prices)) show(sku);
