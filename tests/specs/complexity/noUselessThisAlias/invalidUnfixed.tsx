function inLoopHead() { for (const self = this; self.isOpen; ) self.poll(); }
function declaredTwice() { var self = this; var self; return self; }
function annotated() { const self: Widget = this; return self; }
function readBeforeAssigned() { let self; log(self); self = this; }
function usedAsTag() { const Self = this; return <Self />; }
function assignmentIsReturned() { let self; return self = this; }
