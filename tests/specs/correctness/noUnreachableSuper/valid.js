// should not generate diagnostics
class Either extends Base { constructor(id) { if (id) super(id); else throw failure; this.id = id; } }
class Later extends Base { constructor() { const read = () => this.id; super(read); } }
class Guarded extends Base { constructor() { try { super(); } finally { log(); } } }
class Chosen extends Base { constructor(id) { id ? super(id) : super(); } }
class WithMethod extends Base { notAConstructor() { this.id = 1; } }
class NoParent { constructor() { this.id = 1; } }
class NullParent extends null { constructor() { return {}; } }
class CallsParentMethod extends Base { constructor() { super(); super.init(); } }
class InnerThis extends Base { constructor() { class Inner { own = this; } super(Inner); } }
class SuperInAName extends Base { constructor() { super(); this.supervisor = null; } }
