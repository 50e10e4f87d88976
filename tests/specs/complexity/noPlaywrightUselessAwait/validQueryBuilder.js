// should not generate diagnostics
await query.where({ paid: true }).and({ shipped: false });
await query.where({ paid: true }).or({ free: true });
await query.last();
await query.nth(2);
