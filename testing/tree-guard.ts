import type { SourceFile } from "../analyzer/source-file.js";

/**
 * Records every object of the parsed files, and returns a function that names the first one changed since.
 * Freezing would not do: the engine keeps its own data on nodes, under symbol keys.
 */
export function watchTrees(files: readonly SourceFile[]): () => string | undefined {
  const recorded = new Map<object, { owner: string; entries: [string, unknown][] }>();
  const pending: [value: unknown, owner: string][] = files.flatMap(({ root, comments, syntax }) =>
    [root, comments, ...syntax.nodesByType.values()].map((value): [unknown, string] => [value, "a list of the file"]),
  );
  for (const [value, outer] of pending) {
    if (typeof value !== "object" || value === null || recorded.has(value)) continue;
    const entries = Object.entries(value);
    const name = "type" in value ? `a \`${value.type}\` node` : undefined;
    recorded.set(value, { owner: name ?? outer, entries });
    for (const [key, member] of entries) pending.push([member, name ? `\`${key}\` of ${name}` : outer]);
  }

  return () => {
    for (const [value, { owner, entries }] of recorded) if (!hasEntries(value, entries)) return owner;
    return undefined;
  };
}

function hasEntries(value: object, expected: readonly [string, unknown][]): boolean {
  return (
    Object.keys(value).length === expected.length &&
    expected.every(([key, member]) => Object.is(Reflect.get(value, key), member))
  );
}
