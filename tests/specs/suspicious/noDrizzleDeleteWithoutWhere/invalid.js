await store.delete(sessions).returning();
