// should not generate diagnostics
class Either extends Base { constructor(id) { if (id) super(id); else throw failure; this.id = id; } }
class Later extends Base { constructor() { const read = () => this.id; super(read); } }
class Guarded extends Base { constructor() { try { super(); } finally { log(); } } }
class Chosen extends Base { constructor(id) { id ? super(id) : super(); } }
