// should not generate diagnostics
class Till { private readonly rate = 2; }
class Meter { private total = 0; private static all = 0; open = true; add() { this.total++; Meter.all += 1; } }
class Timer { #late = false; constructor() { wait(() => { this.#late = true; }); } }
