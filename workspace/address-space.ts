import { tryReadText } from "./files/read.js";

/** The gigabytes that `ulimit -v` allows. Running out ends the process, and each thread reserves about one. */
export function addressSpaceLimit(): number {
  const limit = /^Max address space +(\d+)/m.exec(tryReadText("/proc/self/limits") ?? "")?.[1];
  return limit === undefined ? Number.POSITIVE_INFINITY : Number(limit) / 1e9;
}
