import { insertBefore, replace } from "ecotone";
import { ast } from "ecotone/js";
import { describe, expect, test } from "vitest";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import { parseEmbedded } from "../../languages/embedded/parse.js";
import { parseJs } from "../../languages/js/parse.js";
import { lint, ruleOf, ruleSet, sourceOf } from "../analyzer/harness.js";

/** A rule that reports the first `from` in the original text, and puts `to` in its place. */
function swapping(text, from, to, rest?) {
  const range = { start: text.indexOf(from), end: text.indexOf(from) + from.length };
  return ruleOf("noSwap", ast("Program"), ({ file }) => file.text === text, undefined, {
    fixKind: "safe",
    diagnostic: () => ({ at: range, message: "Found.", why: "Because." }),
    action: () => ({ message: "Swap it.", edits: replace(range, to), ...rest }),
  });
}

function swap(text, from, to, { name = "input.ts", ...rest } = {}) {
  const parse = name.endsWith(".html") ? parseEmbedded : parseJs;
  const result = fixSource(sourceOf(text, { name }), parse, ruleSet(swapping(text, from, to, rest)), { upTo: "safe" });
  return {
    text: result.text,
    fault: result.findings.find(({ category }) => category === "internalError/fix")?.message,
  };
}

describe("a fix is rolled back", () => {
  test.each([
    ["let a; let b;", "b", "a", "already been declared"],
    ['import { a } from "m"; const b = 1;', "b", "a", "both imported and declared"],
    ["while (go()) { break; }", "while", "if", "break"],
    ["outer: for (;;) { continue outer; }", "outer: ", "", "label"],
    ["class A { #n; m() { this.#n; } }", "#n; ", "", "#n"],
    ["x = /a{/;", "/;", "/u;", "regular expression"],
    ['x = RegExp("(");', 'RegExp("(")', "/(/", "regular expression"],
    ['x = RegExp("a");', '"a"', '"a("', "pattern"],
  ])("if it adds an early error to %j", (text, from, to, cause) => {
    expect(swap(text, from, to)).toEqual({ text, fault: expect.stringMatching(`does not load .*${cause}`) });
  });

  test.each([
    ["const rate = 1; f(rate);", "const rate = 1;", ""],
    ["const rate = 1; f(rate);", "rate", "fee"],
    ['import { rate } from "m"; export { rate };', 'import { rate } from "m";', ""],
    ["type rate = 1; let x: rate;", "type rate = 1;", ""],
    ["{ const rate = 1; f(rate); }", "{ const rate = 1; f(rate); }", "f(rate);"],
  ])("if it leaves a use in %j undeclared", (text, from, to) => {
    expect(swap(text, from, to)).toEqual({
      text,
      fault: expect.stringContaining("left `rate` without its declaration"),
    });
  });

  test.each([
    ["let rate; { let rate; f(rate); }", "{ let rate;", "{"],
    ["let rate; { f(rate); }", "{", "{ let rate;"],
    ["(fee) => rate;", "fee", "rate"],
    ["{ const rate = 1; } f(rate);", "{ const rate = 1; }", "const rate = 1;"],
    ["let rate; g(rate);", "g(rate)", "g((rate) => rate)"],
    ["var rate = 1; { var fee; let rate; } f(rate);", "var fee; let", "var"],
  ])("if it gives a use in %j another declaration", (text, from, to) => {
    expect(swap(text, from, to)).toEqual({ text, fault: expect.stringContaining("made `rate` refer to another") });
  });

  test("in any script of a page", () => {
    const text = "<script>f();</script><script>const rate = 1; f(rate);</script>";
    expect(swap(text, "const rate = 1;", "", { name: "page.html" }).text).toBe(text);
  });
});

describe("a fix is applied", () => {
  test.each([
    ["an early error that was there", "let a; let a;", "let a; let a;", "let b; let b;"],
    ["a declaration that is written anew", "let a = 1; f(a);", "let a = 1", "const a = 2"],
    ["merged signatures", "type F = { <T>(a: 1): T; <T>(a: T): T };", "1): T; <T>(a: T", "1 | T"],
    ["a new use of a global", "f();", "f", "clock.f"],
    ["a new variable beside a kept use", "let a; g(a);", "g(a)", "g(a, (a) => a)"],
    [
      "a variable that is split",
      "{ var i; f(i); } { let j; }",
      "var i; f(i); } { let j;",
      "let i; f(i); } { let i; f(i);",
    ],
    ["a declaration for the reported global", "total = 1; f(total);", "total", "let total"],
    ["an import for a global", "f(); g(Buffer);", "f();", 'import { Buffer } from "node:buffer";'],
    ["an import that the global replaces", 'import { URL } from "url"; new URL(a);', 'import { URL } from "url";', ""],
  ])("despite %s", (_, text, from, to) => {
    expect(swap(text, from, to)).toEqual({ text: text.replace(from, to), fault: undefined });
  });

  test("when it lists the name in `rebinds`", () => {
    expect(swap('import { ref } from "vue";ref();', 'import { ref } from "vue";', "", { rebinds: ["ref"] }).text).toBe(
      "ref();",
    );
  });
});

describe("a safe fix near a directive of the compiler", () => {
  const kindOf = (text, from, to) => lint(text, swapping(text, from, to))[0].fix.kind;

  test.each([
    ["// @ts-expect-error\nf(old);", "old", "fresh"],
    ["/* @ts-expect-error: why */\n\n// more\nf(old);", "old", "fresh"],
    ["<a>\n{/* @ts-expect-error */}\n<b old />\n</a>;", "old", "fresh"],
    ["// @ts-expect-error\nold;\nf();", "old;\n", ""],
    ["// @ts-ignore\nold; f();", "old;", "fresh;\n"],
    ["{\n// @ts-expect-error\nf(old);\n}", "{\n// @ts-expect-error\nf(old);\n}", "// @ts-expect-error\nf(fresh);"],
  ])("becomes unsafe in %j", (text, from, to) => {
    expect(kindOf(text, from, to)).toBe("unsafe");
  });

  test.each([
    ["// @ts-expect-error\nf();\nold;", "old", "fresh"],
    ["old;\n// @ts-expect-error\nf();", "old;\n", ""],
    ["// @ts-ignore\nf(old);", "old", "fresh"],
    ["// no @ts-expect-error here\nf(old);", "old", "fresh"],
    ["{\n  // @ts-expect-error\n  f();\n}", "{\n  // @ts-expect-error\n  f();\n}", "// @ts-expect-error\nf();"],
  ])("stays safe in %j", (text, from, to) => {
    expect(kindOf(text, from, to)).toBe("safe");
  });

  test("becomes unsafe when it puts a statement between the two", () => {
    const rule = ruleOf(
      "useGuard",
      ast("ExpressionStatement"),
      () => true,
      ({ node }) => insertBefore(node, "guard();\n"),
    );
    expect(lint("// @ts-ignore\nf();", rule)[0].fix.kind).toBe("unsafe");
  });
});
