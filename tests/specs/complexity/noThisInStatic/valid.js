// should not generate diagnostics
class Pool {
  static limit = this.base;
  static make() { return new this(function () { return this; }); }
  drain() { return this; }
}
