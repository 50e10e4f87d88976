// should not generate diagnostics
class Counter {
  #brand;
  #total = 0;
  private step = 1;
  private set label(text: string) {}
  add(other) { const { step } = this; this.#total += step; this.label = ""; return #brand in other; }
}
class Router { private home() {} go(page: string) { this[page](); } }
