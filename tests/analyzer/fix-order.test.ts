import { insertAfter, replace } from "ecotone";
import { ast, binding, globalUse, removeStatement, rename } from "ecotone/js";
import { expect, test, vi } from "vitest";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import { parseJs } from "../../languages/js/parse.js";
import noUselessReturn from "../../rules/js/complexity/noUselessReturn.js";
import noUnusedFunctionParameters from "../../rules/js/correctness/noUnusedFunctionParameters.js";
import noUnusedImports from "../../rules/js/correctness/noUnusedImports.js";
import noUselessElse from "../../rules/js/style/noUselessElse.js";
import { fix, ruleOf, ruleSet, sourceOf } from "./harness.js";

const renaming = (from, to, rest?) =>
  ruleOf(
    `no${from.toUpperCase()}`,
    ast("Identifier"),
    ({ node }) => node.name === from,
    ({ node }) => replace(node, to),
    rest,
  );

test.each([
  [noUselessElse, noUselessReturn],
  [noUselessReturn, noUselessElse],
])("two rules do not remove each other's premise", (...rules) => {
  const { text, appliedCount } = fix("function pay(ok) { if (ok) { log(1); return; } else { log(2); } }", ...rules);
  const logged = [];
  new Function("log", `${text}; pay(true); pay(false);`)((value) => logged.push(value));
  expect(logged).toEqual([1, 2]);
  expect(appliedCount).toBe(1);
});

const noRepeatedCall = ruleOf(
  "noRepeatedCall",
  ast("ExpressionStatement"),
  ({ node, file }) => file.root.body.some((other) => other !== node && file.slice(other) === file.slice(node)),
  ({ node }) => replace(node, ";"),
);

test.each([
  ["a(); a();", "a();"],
  ["a(); a(); a(); a(); a();", "a();"],
  ["a(); b(); c(); d(); a(); b(); c(); d();", "a();b();c();d();"],
])("nor do the fixes of one rule, in %j", (text, expected) => {
  expect(fix(text, noRepeatedCall).text.replace(/(?<!\));|\s/g, "")).toBe(expected);
});

const useClock = ruleOf(
  "useClock",
  globalUse("now"),
  () => true,
  ({ node }) => replace(node, "clock.now"),
);

test("what is unused is renamed or removed only after all that may start to use it", () => {
  const parameter = fix(
    "export const f = (clock, spare) => then();",
    noUnusedFunctionParameters,
    useClock,
    renaming("then", "now"),
  );
  expect(parameter.text).toBe("export const f = (clock, _spare) => clock.now();");
  const imported = fix('import { clock, spare } from "m"; now();', noUnusedImports, useClock);
  expect(imported.text).toBe('import { clock } from "m"; clock.now();');
});

test("a rule of another name can ask to fix last", () => {
  const isIdle = ({ node }) => node.references.length === 0 && !node.name.startsWith("_");
  const diagnostic = ({ node }) => ({ at: node.identifier, message: "Idle.", why: "Because." });
  const mark = ruleOf("useMark", binding(), isIdle, ({ node }) => rename(node, `_${node.name}`), { diagnostic });
  expect(fix("(clock) => now();", { ...mark, fixesLast: true }, useClock).text).toBe("(clock) => clock.now();");
  expect(fix("(clock) => now();", mark, useClock).text).toBe("(_clock) => clock.now();");
});

test("a rule that cannot fix runs only on the first text and the last", () => {
  const [reporter, unsafeFixer] = [vi.fn(), vi.fn()];
  const rules = ruleSet(
    renaming("a", "b"),
    renaming("b", "c"),
    renaming("c", "d"),
    ruleOf("noFix", ast("Program"), reporter),
    ruleOf("noSafeFix", ast("Program"), unsafeFixer, () => [], { fixKind: "unsafe" }),
  );
  expect(fixSource(sourceOf("a;"), parseJs, rules, { upTo: "safe" }).text).toBe("d;");
  expect([reporter.mock.calls.length, unsafeFixer.mock.calls.length]).toEqual([2, 2]);
});

test("the number of parses does not grow with the number of fixes", () => {
  const rule = ruleOf(
    "noDebugger",
    ast("DebuggerStatement"),
    () => true,
    ({ node }) => removeStatement(node),
  );
  const parsesFor = (count) => {
    const parse = vi.fn(parseJs);
    const { text } = fixSource(sourceOf("debugger;\nf();\n".repeat(count)), parse, ruleSet(rule), { upTo: "safe" });
    expect(text).toBe("f();\n".repeat(count));
    return parse.mock.calls.length;
  };
  expect(parsesFor(20_000)).toBe(parsesFor(300));
});

test("more rules may each have a pass than one rule may have passes", () => {
  const names = Array.from({ length: 120 }, (_, index) => `v${index}`);
  const rules = names.map((name) => renaming(name, "done"));
  expect(fix(names.join(";"), ...rules).text).toBe(names.map(() => "done").join(";"));
});

test("a rule that never ends does not take an innocent one with it", () => {
  const endless = ruleOf(
    "noEnd",
    ast("CallExpression"),
    () => true,
    ({ node }) => insertAfter(node.callee, "f"),
  );
  expect(fix("x; f();", endless, renaming("x", "y")).text).toBe("y; f();");
});
