class Till { private rate = 2; }
class Safe { static #made = 0; #code; constructor(private owner: string) { this.#code = 1; } }
class Negated { private debt = load(); balance() { return -this.debt; } }
class OtherType { private total = 0; reset(order: Order) { order.total = 1; } }
class NestedClass { private total = 0; make() { return class { reset() { this.total = 1; } }; } }
const Anonymous = class { private total = load(); reset(order: Order) { order.total = 1; } };
