import { readdirSync, readFileSync } from "node:fs";

const parents = new Map<string, string>();

/** The peaks of a process and of those that it has started, added up. Zero where there is no /proc. */
export function peakMegabytes(pid: number | undefined): number {
  const running = attempt(() => readdirSync("/proc"))?.filter((name) => /^\d+$/.test(name)) ?? [];
  for (const each of running) if (!parents.has(each)) parents.set(each, fieldOf(each, "PPid"));
  const family = new Set([String(pid)]);
  for (const member of family) for (const each of running) if (parents.get(each) === member) family.add(each);
  return [...family].reduce((total, member) => total + Number(fieldOf(member, "VmHWM")) / 1024, 0);
}

function fieldOf(pid: string, name: string): string {
  const status = attempt(() => readFileSync(`/proc/${pid}/status`, "utf8")) ?? "";
  return new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)?.[1] ?? "0";
}

/** A process may end at any moment. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
