// should not generate diagnostics
await store.update(orders).set({ isPaid: true }).where(eq(orders.id, id));
hash.update(chunk);
