class Pool extends Store {
  static { this.count = super.count; }
  static later() { return () => this.count; }
  static hidden(Pool) { return this; }
}
export default class extends mix() { static make() { return super.make(this); } }
