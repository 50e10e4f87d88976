// should not generate diagnostics
class Registry extends (custom ?? Map) { constructor() { super(); } }
class Mixed extends mix(Map) { constructor() { super(); } }
class OnlyReadsSuper { describe() { return super.toString(); } }
class Assigned extends (Base = Map) { constructor() { super(); } }
class KeptIfTruthy extends (Base ||= null) { constructor() { super(); } }
class KeptIfDefined extends (Base ??= null) { constructor() { super(); } }
class RightOfAnd extends (isEnabled && Map) { constructor() { super(); } }
class LeftOfOr extends (Base || null) { constructor() { super(); } }
class FirstBranch extends (isEnabled ? Map : null) { constructor() { super(); } }
class SecondBranch extends (isEnabled ? null : Map) { constructor() { super(); } }
class LastInSequence extends (0, Map) { constructor() { super(); } }
