// should not generate diagnostics
class LeftToTheCompiler { constructor() {} constructor(key: string) {} }
