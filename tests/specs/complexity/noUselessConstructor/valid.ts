// should not generate diagnostics
class Private { private constructor() {} }
class Protected { protected constructor() {} }
class DeclaresAField { constructor(readonly size: number) {} }
class Injected { constructor(@inject transport: Transport) {} }
class NarrowsAType extends User { constructor(name: "root") { super(name); } }
declare class HasNoBody { constructor(); }
