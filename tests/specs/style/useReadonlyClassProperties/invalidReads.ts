class Reads {
  private mutatedInside = { size: 0 };
  private pushedTo: string[] = [];
  private usedAsKey = load();
  private usedAsDefault = load();
  private setInBranch: number;
  constructor(wide: boolean, private withDefault = load()) {
    if (wide) this.setInBranch = 2;
    else this.setInBranch = 1;
  }
  update(source) {
    this.mutatedInside.size++;
    this.pushedTo.push("");
    source[this.usedAsKey] = 1;
    [source.first = this.usedAsDefault] = source;
  }
}
