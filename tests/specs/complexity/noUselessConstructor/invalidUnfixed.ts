class Stub { constructor(url: string) {} }
new Stub("/orders");
class Overloaded { constructor(); constructor() {} }
class HoldsAComment { constructor() { /* Nothing to set up. */ } }
