// should not generate diagnostics
await store.delete(sessions).where(lt(sessions.expiry, now));
cache.delete(key);
