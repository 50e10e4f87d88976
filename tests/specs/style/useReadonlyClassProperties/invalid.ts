class Till { private rate = 2; }
class Safe { static #made = 0; #code; constructor(private owner: string) { this.#code = 1; } }
