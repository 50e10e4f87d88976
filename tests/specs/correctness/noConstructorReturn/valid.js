// should not generate diagnostics
class Session {
  constructor(id) {
    if (!id) return;
    this.load = () => {
      return cache.get(id);
    };
  }
}
class Cache { notAConstructor() { return 1; } static constructor() { return new Cache(); } }
