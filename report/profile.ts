import type { Profiler } from "../analyzer/profiler.js";
import { visible } from "./text/visible.js";

/** To standard error, since standard output may carry a report for a program. */
export function printProfile({ entries }: Profiler): void {
  const total = entries.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  const rows = entries
    .filter(({ calls, milliseconds }) => calls > 0 || milliseconds >= 1)
    .map(({ name, milliseconds, calls }) =>
      row(milliseconds.toFixed(1), `${((100 * milliseconds) / total).toFixed(1)}%`, String(calls), visible(name)),
    );
  process.stderr.write(`\n${row("ms", "share", "calls", "rule or service")}${rows.join("")}`);
}

function row(time: string, share: string, calls: string, name: string): string {
  return `${time.padStart(9)} ${share.padStart(6)} ${calls.padStart(9)}  ${name}\n`;
}
