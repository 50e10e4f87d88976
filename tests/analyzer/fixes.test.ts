import { insertAfter, insertBefore, remove, replace } from "ecotone";
import { ast } from "ecotone/js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, normalizeEdits } from "../../analyzer/edits/edit.js";
import { fix, lint, ruleOf } from "./harness.js";

const renaming = (from, to) =>
  ruleOf(
    `no${from.toUpperCase()}`,
    ast("Identifier"),
    ({ node }) => node.name === from,
    ({ node }) => replace(node, to),
  );
const onCalls = (name, edits, rest?) => ruleOf(name, ast("CallExpression"), () => true, edits, rest);
const faultsOf = ({ findings }) => findings.filter(({ category }) => category === "internalError/fix");

test("passes repeat until no fix is left", () => {
  expect(fix("a + b;", renaming("a", "b"), renaming("b", "c"))).toMatchObject({ text: "c + c;", appliedCount: 3 });
});

test("nested fixes are applied one after the other", () => {
  const unwrap = onCalls("noCall", ({ node, file }) => replace(node, file.slice(node.arguments[0])));
  expect(fix("f(g(h(x)));", unwrap).text).toBe("x;");
});

test("a cycle is rolled back and names its rules, while other fixes stay", () => {
  const result = fix("a + x;", renaming("a", "b"), renaming("b", "a"), renaming("x", "y"));
  expect(result.text).toBe("a + y;");
  expect(faultsOf(result)[0].message).toMatch(/noA and lint\/test\/noB .* cycle/);
});

test("a fix that never ends is rolled back", () => {
  const result = fix(
    "f();",
    onCalls("noEnd", ({ node }) => insertAfter(node.callee, "f")),
  );
  expect(result.text).toBe("f();");
  expect(faultsOf(result)[0].message).toContain("noEnd");
});

test("a fix that does not parse is rolled back and names its rule", () => {
  const result = fix(
    "f(); x;",
    onCalls("noParse", ({ node }) => insertAfter(node, ")")),
    renaming("x", "y"),
  );
  expect(result.text).toBe("f(); y;");
  expect(faultsOf(result)[0].message).toMatch(/noParse .* does not parse/);
});

test("a fix that would drop a comment is withheld, unless that is its point", () => {
  const text = "f(/* why */);";
  const [finding] = lint(
    text,
    onCalls("noCall", ({ node }) => replace(node, "0")),
  );
  expect(finding).toMatchObject({ help: "Change it." });
  expect(finding.fix).toBeUndefined();

  const action = ({ node, file }) => ({ message: "Go.", edits: replace(node, "0"), removesComments: file.comments });
  expect(
    fix(
      text,
      onCalls("noCall", () => {}, { action }),
    ).text,
  ).toBe("0;");
});

test("a fix that would turn a comment into a string is rolled back", () => {
  const quote = onCalls("noCall", ({ node }) => [insertBefore(node, "'"), insertAfter(node, "'")]);
  expect(fix("x = f(/* why */);", quote).text).toBe("x = f(/* why */);");
});

test("a fix cannot split a character", () => {
  const halve = ruleOf(
    "noEmoji",
    ast("Literal"),
    ({ node }) => node.value.length === 2,
    ({ node }) => remove({ start: node.start + 1, end: node.start + 2 }),
  );
  expect(fix('x = "😀";', halve).text).toBe('x = "😀";');
});

test("new lines take the file's line ending", () => {
  expect(fix("a;\r\nx;\r\n", renaming("a", "b;\nc")).text).toBe("b;\r\nc;\r\nx;\r\n");
});

test("edits that do not overlap give the same text in any order", () => {
  const pieces = fc.array(
    fc.record({ kept: fc.string({ minLength: 1 }), old: fc.string(), fresh: fc.string(), rank: fc.nat() }),
  );
  fc.assert(
    fc.property(pieces, (list) => {
      let text = "";
      const edits = list.map(({ kept, old, fresh, rank }) => {
        text += kept + old;
        return { start: text.length - old.length, end: text.length, text: fresh, rank };
      });
      const shuffled = edits.sort((left, right) => left.rank - right.rank);
      expect(applyEdits(text, normalizeEdits(shuffled))).toBe(list.map(({ kept, fresh }) => kept + fresh).join(""));
    }),
    { seed: 1 },
  );
});

test("whatever a rule's edit is, the result parses and keeps its comments", () => {
  const text = "// top\nconst a = f(1, /* two */ 2);\nif (a) g(`x`); // end\n";
  const edit = fc.record({
    start: fc.nat(text.length),
    length: fc.nat(12),
    text: fc.constantFrom("", "x", "(", "`", "/*", "//", "\n", "'", "}"),
  });
  fc.assert(
    fc.property(edit, ({ start, length, text: inserted }) => {
      const range = { start, end: Math.min(text.length, start + length) };
      const rule = ruleOf(
        "noOriginal",
        ast("Program"),
        ({ file }) => file.text === text,
        () => replace(range, inserted),
      );
      const fixed = fix(text, rule).text;
      expect(lint(fixed)).toEqual([]);
      for (const comment of ["//top", "/*two*/", "//end"]) expect(fixed.replaceAll(/\s/g, "")).toContain(comment);
    }),
    { seed: 2, numRuns: 400 },
  );
});
