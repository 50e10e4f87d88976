const QUIET_MILLISECONDS = 700;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** A counter on the terminal, which appears only once a run has taken a while. */
export class Progress {
  readonly #total: number;
  #done = 0;
  #isShown = false;
  #nextDraw = performance.now() + QUIET_MILLISECONDS;

  constructor(total: number) {
    this.#total = total;
  }

  advance(): void {
    this.#done++;
    if (!process.stderr.isTTY || process.env.TERM === "dumb" || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MILLISECONDS;
    this.#isShown = true;
    process.stderr.write(`${CLEAR_LINE}${this.#done} of ${this.#total} files`);
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
  }
}
