function unsafeHoisted(ready) { if (ready) { var self = this; } return self; }
function unsafeEval() { const self = this; return eval("self"); }
function unfixedDisposal() { using self = this; self.write(); }
class Unsafe { size: number; constructor() { const self = this; log(self.size); this.size = 1; } }
class Safe { size: number; constructor() { var self = this; self.size = 1; } }
function unsafeReadAbove() { log(self); var self = this; }
function safeConstant() { const later = () => self; const self = this; return later; }
class SafeInitialized { size = 0; constructor() { const self = this; log(self.size); } }
class SafeReadLater { size: number; constructor() { const self = this; later(() => self.size); } }
