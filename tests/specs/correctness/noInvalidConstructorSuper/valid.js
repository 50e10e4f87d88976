// should not generate diagnostics
class Registry extends (custom ?? Map) { constructor() { super(); } }
class Mixed extends mix(Map) { constructor() { super(); } }
