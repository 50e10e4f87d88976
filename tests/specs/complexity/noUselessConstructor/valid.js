// should not generate diagnostics
class Admin extends User { constructor(name, role) { super(role, name); } }
class Guest extends User { constructor(name = "guest") { super(name); } }
@injectable class Mailer { constructor(transport) {} }
