const COMPARATOR = /^(<=?|>=?|=|\^|~>?)?v?((?:\d+|[*xX])(?:\.(?:\d+|[*xX])){0,2})(?:[-+][\w.+-]+)?$/;

/** Whether an npm range admits `minimum` or anything later. A tag, a URL or a protocol admits nothing. */
export function allowsAtLeast(range: string, minimum: string): boolean {
  const floor = minimum.split(".").map(Number);
  return range.split("||").some((alternative) =>
    alternative
      .trim()
      .replace(/^(\S+)\s+-\s+/, ">=$1 <=")
      .replace(/(?<=[<>=^~])\s+/g, "")
      .split(/\s+/)
      .every((comparator) => comparator === "" || reaches(comparator, floor)),
  );
}

function reaches(comparator: string, floor: readonly number[]): boolean {
  const [, operator = "", version] = COMPARATOR.exec(comparator) ?? [];
  if (version === undefined) return false;
  if (operator.startsWith(">")) return true;
  const parts = version.split(".").map(Number).filter(Number.isInteger);
  const differing = fixedParts(operator, parts)
    .map((part, index) => part - (floor[index] ?? 0))
    .find(Boolean);
  return differing === undefined ? operator !== "<" : differing > 0;
}

/** The leading numbers that a comparator does not let grow. */
function fixedParts(operator: string, parts: number[]): number[] {
  if (operator === "^") return parts.slice(0, parts.findIndex(Boolean) + 1 || undefined);
  return operator.startsWith("~") ? parts.slice(0, 2) : parts;
}
