class Door {
  private assigned = 0;
  private compared = Mode.Shut;
  private annotated: number = 0;
  private onlyRead = 0;
  private givenTheSame = 1;
  constructor(wide: boolean) {
    this.givenTheSame = 1;
    if (wide) this.assigned = this.annotated = 2;
  }
  isOpen() {
    return this.compared === Mode.Open && this.onlyRead < 1;
  }
}
