// should not generate diagnostics
class Cart { get total() { if (this.items) return 1; throw failure; } }
class Till { notAGetter() {} set total(next) {} }
