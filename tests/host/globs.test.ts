import fc from "fast-check";
import { expect, test } from "vitest";
import { GlobError, parseGlob } from "../../analyzer/glob.js";
import { Includes } from "../../workspace/files/includes.js";

const RUNS = { seed: 20_260_611, numRuns: 2000 };
const matches = (glob: string, path: string) => parseGlob(glob).pattern.test(path);

test.each([
  ["*.js", "a.js", true],
  ["*.js", "src/a.js", false],
  ["**/*.js", "a.js", true],
  ["**/*.js", ".hidden/a.js", true],
  ["./src/**", "src/a/b.js", true],
  ["src/**", "src", false],
  ["*.{js,ts}", "a.ts", true],
  ["*.JS", "a.js", false],
  ["app/\\[id\\]/*", "app/[id]/page.js", true],
  ["(shop)/a+b.js", "(shop)/a+b.js", true],
])("%s on %s is %s", (glob, path, expected) => {
  expect(matches(glob, path)).toBe(expected);
});

test.each(["a?", "[ab]", "{a,{b,c}}", "{a", "a}", "**/**", "a**", "**a", "src\\lib"])("%s is refused", (glob) => {
  expect(() => parseGlob(glob)).toThrow(GlobError);
});

const name = fc.string({ unit: fc.constantFrom("a", "b", ".", "(", "é"), minLength: 1, maxLength: 3 });
const path = fc.array(name, { minLength: 1, maxLength: 4 });
const segment = fc
  .array(fc.constantFrom("a", "b", ".", "(", "é", "*", "*"), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join("").replace(/\*+/g, "*"));
const glob = fc
  .array(fc.oneof(segment, fc.constant("**")), { minLength: 1, maxLength: 4 })
  .filter((segments) => segments[0] !== "." && !segments.join("/").includes("**/**"));

/** The definition, step by step and without regular expressions. A final `**` needs something to match. */
function slowMatch(pattern: string[], items: string[], star: string, same: (a: string, b: string) => boolean): boolean {
  const [first, ...rest] = pattern;
  if (first === undefined) return items.length === 0;
  if (first !== star) return items.length > 0 && same(first, items[0]) && slowMatch(rest, items.slice(1), star, same);
  if (star === "**" && rest.length === 0) return items.length > 0;
  return [...items, ""].some((_, skipped) => slowMatch(rest, items.slice(skipped), star, same));
}
const matchesName = (pattern: string, text: string) => slowMatch([...pattern], [...text], "*", Object.is);

test("a glob matches what its definition says", () => {
  fc.assert(
    fc.property(
      glob,
      path,
      (segments, names) =>
        matches(segments.join("/"), names.join("/")) === slowMatch(segments, names, "**", matchesName),
    ),
    RUNS,
  );
});

test("braces match what either alternative does", () => {
  fc.assert(
    fc.property(
      segment,
      segment,
      name,
      (a, b, text) => matches(`x/{${a},${b}}`, `x/${text}`) === (matchesName(a, text) || matchesName(b, text)),
    ),
    RUNS,
  );
});

test("any text is a glob or gets a GlobError, and matches itself once it is escaped", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab/*{},\\[]?!.^$|()+-😀") });
  fc.assert(
    fc.property(text, (source) => {
      try {
        parseGlob(source);
      } catch (error) {
        expect(error).toBeInstanceOf(GlobError);
      }
      expect(matches(source.replace(/[*{},\\[\]?!.]/g, "\\$&"), source)).toBe(true);
    }),
    RUNS,
  );
});

test("the last glob that matches decides", () => {
  const entry = fc.tuple(fc.constantFrom("", "!", "!!"), glob);
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 4 }), path, (entries, names) => {
      const list = new Includes(
        entries.map(([negation, segments]) => negation + segments.join("/")),
        "/root",
      );
      const last = entries.findLast(([, segments]) => slowMatch(segments, names, "**", matchesName));
      return list.matches(`/root/${names.join("/")}`) === (last?.[0] === "");
    }),
    RUNS,
  );
});
