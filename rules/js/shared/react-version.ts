import { dependencyRange } from "ecotone";
import type { JsFile } from "ecotone/js";

/** The last comparator of a range, which is the one that bounds it from above. */
const UPPER_BOUND = /(?:^|\s)(<=?|>=?|[\^~=])?\s*v?(\d+)(?:\.(\d+))?(?:\.(\d+))?\S*$/;

/** Whether package.json admits React `major.minor` or a later one. A tag or a protocol such as `catalog:` does not. */
export function admitsReact(file: JsFile, major: number, minor = 0): boolean {
  const ranges = dependencyRange(file, "react")?.split("||") ?? [];
  return ranges.some((range) => reaches(range.trim(), major, minor));
}

function reaches(range: string, major: number, minor: number): boolean {
  const [, operator = "", first, second, third = 0] = UPPER_BOUND.exec(range) ?? [];
  if (first === undefined) return range === "*";
  if (operator.startsWith(">")) return true;
  if (Number(first) !== major) return Number(first) > major;
  if (operator === "<") return Number(second ?? 0) + (Number(third) > 0 ? 1 : 0) > minor;
  return operator === "^" || second === undefined || Number(second) >= minor;
}
