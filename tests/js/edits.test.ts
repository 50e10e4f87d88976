import { replace } from "ecotone";
import {
  ast,
  binding,
  expression,
  insertStatementBefore,
  removeListItem,
  removeListItems,
  removeStatement,
  rename,
  replaceExpression,
} from "ecotone/js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fix, ruleOf } from "../analyzer/harness.js";

const onX = (text, edits) =>
  fix(
    text,
    ruleOf("noX", ast("Identifier"), ({ node }) => node.name === "x" && node.parent.key !== node, edits),
  ).text;

test.each([
  ["y = x * 2;", "a + b", "y = (a + b) * 2;"],
  ["y = (x) * 2;", "a + b", "y = (a + b) * 2;"],
  ["f(x);", "a, b", "f((a, b));"],
  ["y = () => x;", "{}", "y = () => ({});"],
  ["y = x ?? c;", "a || b", "y = (a || b) ?? c;"],
  ["y = x ** 2;", "-a", "y = (-a) ** 2;"],
  ["y = new x();", "f()", "y = new (f())();"],
  ["y = x.toFixed();", "1", "y = (1).toFixed();"],
  ["y = { x };", "a", "y = { x: a };"],
  ["y = -x;", "-a", "y = -(-a);"],
  ["y = 1\nx.run()", "[a]", "y = 1\n;[a].run()"],
])("replaceExpression in %j with %j", (text, replacement, expected) => {
  expect(onX(text, ({ node }) => replaceExpression(node, replacement))).toBe(expected);
});

test("expression puts each node in the parentheses that it needs", () => {
  const edits = ({ node: { parent } }) =>
    replaceExpression(parent, expression`${parent.arguments[0]} ** ${parent.arguments[1]}`);
  expect(onX("y = x(a + 1, b).z;", edits)).toBe("y = ((a + 1) ** b).z;");
});

test.each([
  ["a;\n  x;\nb;", "a;\nb;"],
  ["if (a) x;", "if (a) ;"],
  ["a; x; // why", "a; // why"],
])("removeStatement in %j", (text, expected) => {
  expect(onX(text, ({ node }) => removeStatement(node.parent))).toBe(expected);
});

test("removing a statement does not join its neighbours", () => {
  expect(onX("a\nx;\n(b)", ({ node }) => removeStatement(node.parent))).toMatch(/^a\s*;\s*\(b\)$/);
});

test("insertStatementBefore adds the braces that a second statement needs", () => {
  const edits = ({ node }) => [insertStatementBefore(node.parent, "a;"), replace(node, "y")];
  expect(onX("if (c) x;", edits)).toBe("if (c) { a; y; }");
});

test.each([
  ["f(x, a);", "f(a);"],
  ["f(a, x);", "f(a);"],
  ["f(a, (x), b);", "f(a, b);"],
  ["f(\n  a,\n  x,\n);", "f(\n  a,\n);"],
])("removeListItem in %j", (text, expected) => {
  expect(onX(text, ({ node }) => removeListItem(node))).toBe(expected);
});

test("removing any items of any list leaves exactly the others, and the comments", () => {
  const item = fc.record({
    name: fc.constantFrom("x", "k", "(x)"),
    gap: fc.constantFrom("", " ", "\n", "/*c*/", "//c\n"),
  });
  const rule = ruleOf(
    "noX",
    ast("CallExpression"),
    ({ node }) => node.arguments.some(({ name }) => name === "x"),
    ({ node }) => removeListItems(node.arguments.filter(({ name }) => name === "x")),
  );
  fc.assert(
    fc.property(fc.array(item, { minLength: 1 }), fc.constantFrom("", ","), (items, trailing) => {
      const { text } = fix(`f(${items.map(({ name, gap }) => gap + name).join(",")}${trailing});`, rule);
      const kept = items.filter(({ name }) => name === "k").map(({ name }) => name);
      expect(text.replace(/\/\*c\*\/|\/\/c|\s/g, "").replace(",)", ")")).toBe(`f(${kept});`);
      expect(text.split("c").length - 1).toBe(items.filter(({ gap }) => gap.includes("c")).length);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test.each([
  ["const { x } = o; f({ x }); export { x };", "const { x: y } = o; f({ x: y }); export { y as x };"],
  ['import { x } from "m"; <x.A></x.A>;', 'import { x as y } from "m"; <y.A></y.A>;'],
  ["let x; (y) => x;", "let x; (y) => x;"],
  ["(x) => y;", "(x) => y;"],
  ["export let x;", "export let x;"],
])("rename in %j", (text, expected) => {
  const rule = ruleOf(
    "noX",
    binding(),
    ({ node }) => node.name === "x",
    ({ node }) => rename(node, "y"),
    {
      diagnostic: ({ node }) => ({ at: node.identifier, message: "Found.", why: "Because." }),
    },
  );
  expect(fix(text, rule).text).toBe(expected);
});
