class Registry extends null { constructor() { super(); } }
class Named extends (isShort ? "a" : {}) { constructor() { super(); } }
class Orphan { constructor() { super(); } }
