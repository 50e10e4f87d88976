class NoParameters extends User { constructor() { super(); } }
class AfterAMethod { close() {} constructor() {} }
