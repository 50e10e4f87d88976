// should not generate diagnostics
class Till { add(sum) { this.cash += sum; } static round(sum) {} }
class Shop extends Till { constructor() { super(); } add() { return () => super.add(); } }
class Plain { notAFunction = 1; constructor() {} overloaded(): void; overloaded() { this.run(); } }
class Nesting { holdsClass = class {}; }
