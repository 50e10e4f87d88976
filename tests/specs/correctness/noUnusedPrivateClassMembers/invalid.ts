class Counter {
  #step = 1;
  private hits = 0;
  private reset() {}
  constructor(private readonly name: string, private limit = 9) { check(limit); }
  hit() { this.hits++; }
}
class OnlyAssigned { #total = 0; private method() {} reset() { this.#total = 0; this.method = noop; } }
class Accessors { private get neverTouched() { return 1; } private accessor auto = 1; }
class Dynamic { #outOfReach = 1; go(key: string) { this[key](); } }
class OtherSource { private step = 1; read(options) { const { step } = options; } }
class AfterAMethod { open() {} private notAnOverload() {} }
class Parameters { constructor(@Inject() private decorated: Api, private _underscored: number) {} }
class IteratesThis extends Array { private step = 1; print() { for ({ step } of this) log(step); } }
