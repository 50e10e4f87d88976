class Registry extends null { constructor() { super(); } }
class Named extends (isShort ? "a" : {}) { constructor() { super(); } }
class Orphan { constructor() { super(); } }
class AssignedNull extends (Base = null) { constructor() { super(); } }
class Summed extends (Base += Map) { constructor() { super(); } }
class FalsyOrNull extends (Base && null) { constructor() { super(); } }
class NeitherSide extends (undefined ?? null) { constructor() { super(); } }
