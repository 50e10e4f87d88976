class Session {
  constructor(id) {
    return cache.get(id);
  }
}
