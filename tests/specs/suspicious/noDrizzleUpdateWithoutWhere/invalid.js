await store.update(orders).set({ isPaid: true });
