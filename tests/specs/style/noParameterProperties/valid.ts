// should not generate diagnostics
class Till { private cash: number; constructor(cash: number) { this.cash = cash; } }
