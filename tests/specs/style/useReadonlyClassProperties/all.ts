class Till { rate = 2; protected cash = 0; empty() { this.cash = 0; } }
class Safe { constructor(notAProperty: string, public owner: string) {} }
