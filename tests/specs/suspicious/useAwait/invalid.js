async function save(cart) {
  store.write(cart);
}

class Till { async close() { return async () => await lock(); } }
