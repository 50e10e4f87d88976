class Blank { constructor() {} }
class Admin extends User { constructor(name, ...roles) { super(name, ...roles); } }
class Guest {
  /** Starts with no rights. */
  constructor() {}
}
