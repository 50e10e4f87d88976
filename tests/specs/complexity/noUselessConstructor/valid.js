// should not generate diagnostics
class Admin extends User { constructor(name, role) { super(role, name); } }
class Guest extends User { constructor(name = "guest") { super(name); } }
@injectable class Mailer { constructor(transport) {} }
class NotAConstructor { close() {} }
class DoesMore extends User { constructor() { super(); register(this); } }
class ReturnsAnother { constructor() { return shared; } }
class SetsAField { constructor() { this.size = 0; } }
class CallsAnother { constructor() { register(); } }
class AddsAnArgument extends User { constructor(name) { super(name, "admin"); } }
class DoesNotSpread extends User { constructor(...roles) { super(!roles); } }
class SpreadsOthers extends User { constructor(...roles) { super(...defaults); } }
