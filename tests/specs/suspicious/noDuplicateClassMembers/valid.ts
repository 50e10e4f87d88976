// should not generate diagnostics
class Overloaded { open(): void; open(key: string): void; open(key?: string) {} }
class Redeclared extends Door { declare state: string; state = "shut"; }
class WithStaticBlocks { static { register(); } static { seal(); } }
class WithComputedConstructor { constructor() {} get ["constructor"]() { return Door; } }
abstract class WithAbstractOverloads { abstract open(): void; abstract open(key: string): void; }
