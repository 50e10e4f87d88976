// should not generate diagnostics
class Writes {
  private compound = 0;
  private logical?: Cache;
  private inArrayPattern = 0;
  private inObjectPattern = 0;
  private asRest = [];
  private inSetter = 0;
  private inArrowField = 0;
  #privateName = 0;
  reset = () => { this.inArrowField = 0; };
  set level(value) { this.inSetter = value; }
  update(source) {
    this.compound *= 2;
    this.logical ??= load();
    [this.inArrayPattern, ...this.asRest] = source;
    ({ size: this.inObjectPattern } = source);
    this.#privateName--;
  }
}
class ParameterProperty { constructor(private owner: string) {} sell() { this.owner = ""; } }
class StaticInConstructor { private static made = 0; constructor() { StaticInConstructor.made++; } }
