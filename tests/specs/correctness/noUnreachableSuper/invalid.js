class Early extends Base { constructor() { this.id = 1; super(); } }
class Skipped extends Base { constructor(id) { if (id) super(id); } }
class Repeated extends Base { constructor(ids) { for (const id of ids) super(id); } }
class Retried extends Base { constructor() { try { super(1); } catch { super(2); } } }
class InDefault extends Base { constructor(id = this.id) { super(id); } }
