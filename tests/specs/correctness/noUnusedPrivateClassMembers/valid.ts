// should not generate diagnostics
class Counter {
  #brand;
  #total = 0;
  private step = 1;
  private set label(text: string) {}
  add(other) { const { step } = this; this.#total += step; this.label = ""; return #brand in other; }
}
class Router { private home() {} go(page: string) { this[page](); } }
declare class Ambient { private hidden: number; }
class DeclaredOnly { private declare injected: number; }
class NotPrivate { constructor(public open: number, protected inherited: number) {} }
class AssignsFromThis { private step = 1; read() { ({ step } = this); } }
class ReadOnTheRight { #total = 0; copy() { latest = this.#total; } }
class UsesTheResult { #lastId = 0; next() { return this.#lastId++; } }
class PatternInLoop { #rows = []; print() { for (const { id } of this.#rows) log(id); } }
class ThisAsDefault { private step = 1; read({ step } = this) { return step; } }
