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
class Gate {
  private fixedRegex = /a/;
  private fixedNull = null;
  private fixedComparedWithSame = 1;
  private fixedSameOnLeft = 1;
  private fixedReadInAssignment = 1;
  private conditional = isWide ? 2 : 1;
  private satisfying = 1 satisfies number;
  private switched = 1;
  private incremented = 1;
  private addedTo = 1;
  constructor() {
    this.incremented++;
    this.addedTo += 1;
    width = this.fixedReadInAssignment;
  }
  check() {
    log(this.fixedRegex === pattern, this.fixedNull === owner);
    log(this.fixedComparedWithSame === 1, 1 === this.fixedSameOnLeft);
    log(this.conditional === 3, 3 === this.satisfying);
    switch (this.switched) { case 2: open(); }
  }
}
