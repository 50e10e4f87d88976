function unsafeHoisted(ready) { if (ready) { var self = this; } return self; }
function unsafeEval() { const self = this; return eval("self"); }
function unfixedDisposal() { using self = this; self.write(); }
class Unsafe { size: number; constructor() { const self = this; log(self.size); this.size = 1; } }
class Safe { size: number; constructor() { var self = this; self.size = 1; } }
