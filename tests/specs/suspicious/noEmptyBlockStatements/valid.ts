// should not generate diagnostics
try { load(); } catch {
  // The defaults will do.
}

class Till { constructor(readonly id: string) {} }
class Shop { private constructor() {} }
class Base { protected constructor() {} }
function explainedAfterwards() {} // Subclasses fill this in.
