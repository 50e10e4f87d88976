import { longhandsOf, matchPropertyValue, specificityOf } from "ecotone/css";
import { describe, expect, test } from "vitest";
import noDescendingSpecificity from "../../rules/css/style/noDescendingSpecificity.js";
import noDuplicateSelectors from "../../rules/css/suspicious/noDuplicateSelectors.js";
import { lintAs, parseAs } from "./harness.js";

const sheet = async (text, parser = {}) => (await parseAs("a.css", text, { css: { parser } }))[0];
const texts = (file, type) => file.nodes(type).map((node) => file.slice(node));

describe("the parser", () => {
  test("tells nested rules from declarations", async () => {
    const file = await sheet("nav { top: 0; a:hover { left: 0 } + p { --mixin: { a: b } } @media print { right: 0 } }");
    expect(file.syntax.errors).toEqual([]);
    expect(texts(file, "Selector")).toEqual(["nav", "a:hover", "+ p"]);
    expect(texts(file, "Declaration")).toEqual(["top: 0", "left: 0", "--mixin: { a: b }", "right: 0"]);
  });

  test("reads the declarations and selectors in preludes", async () => {
    const file = await sheet(
      "@supports (gap: 0) and selector(:has(p)) {} @scope (.a) to (.b) {} @container style(--x: 1) {}",
    );
    expect(texts(file, "Declaration")).toEqual(["gap: 0", "--x: 1"]);
    expect(texts(file, "Selector")).toEqual([":has(p)", "p", ".a", ".b"]);
  });

  test("accepts an empty value", async () => {
    expect((await sheet("a { gap: ; top: 0 }")).syntax.errors).toEqual([]);
  });

  test.each(["color teal;", "*zoom: 1;", "width: 1px);"])("goes on after `%s`", async (bad) => {
    const file = await sheet(`a { ${bad} top: 0 } b { left: 0 }`);
    expect(file.syntax.errors).toHaveLength(1);
    expect(texts(file, "Declaration").slice(-2)).toEqual(["top: 0", "left: 0"]);
  });

  test("confines a missing parenthesis to its block", async () => {
    const file = await sheet("a { top: calc(1px } b { left: 0 }");
    expect(file.syntax.errors.map(({ message }) => message)).toEqual(["Expected `)`."]);
    expect(texts(file, "Selector")).toEqual(["a", "b"]);
  });

  test.each([
    ["tailwindDirectives", "@theme { --color-*: initial; } a { @apply w-1/2 hover:bg-[#fff]; }"],
    ["allowWrongLineComments", "// it's a note\na { top: 0; // another\n}"],
  ])("needs %s for its syntax", async (option, text) => {
    expect((await sheet(text)).syntax.errors).not.toEqual([]);
    expect((await sheet(text, { [option]: true })).syntax.errors).toEqual([]);
  });
});

test.each([
  ["border: groove #fff 10px", "valid"],
  ["border: 10px groove #fff !important", "valid"],
  ["BORDER: /* thin */ 1PX SOLID", "valid"],
  ["border: 1px 2px", "2px"],
  ["margin: 0 0 0 0 1px", "1px"],
  ["border: var(--line) 1px 2px", "undecidable"],
  ["--line: 1px 2px", "undecidable"],
  ["-moz-user-select: auto", "undecidable"],
  ["boarder: 1px", "undecidable"],
])("matches `%s` against its grammar", async (declaration, expected) => {
  const file = await sheet(`a { ${declaration} }`);
  const match = matchPropertyValue(file.nodes("Declaration")[0]);
  expect(match.status === "invalid" ? file.slice(match.at) : match.status).toBe(expected);
});

test.each([
  ["#a .b c::before {}", [1, 1, 2]],
  [":is(#a, b):where(.c) {}", [1, 0, 0]],
  ["li:nth-child(2 of .a) {}", [0, 2, 1]],
  ["#a, b { .c {} }", [1, 1, 0]],
])("computes the specificity of `%s`", async (text, expected) => {
  expect(specificityOf((await sheet(text)).nodes("StyleRule").at(-1).selectors[0])).toEqual(expected);
});

test("lists a shorthand's longhands", () => {
  expect(longhandsOf("border")).toEqual(expect.arrayContaining(["border-top-color", "border-image-source"]));
  expect(longhandsOf("-webkit-flex")).toContain("-webkit-flex-grow");
  expect(longhandsOf("stroke")).toEqual([]);
});

test("nested selector lists do not multiply without end", async () => {
  const text = `${"a, b, & & { top: 0;".repeat(60)}${"}".repeat(60)}`;
  const findings = await lintAs("a.css", text, [noDuplicateSelectors, noDescendingSpecificity]);
  expect(findings.filter((finding) => !finding.endsWith(":noDescendingSpecificity"))).toEqual([]);
});
