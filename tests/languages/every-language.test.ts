import * as css from "ecotone/css";
import * as graphql from "ecotone/graphql";
import * as js from "ecotone/js";
import * as json from "ecotone/json";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { builtinPlugins } from "../../rules/registry.generated.js";
import { ruleOf } from "../analyzer/harness.js";
import { lintAs, parseAs } from "./harness.js";

const rules = builtinPlugins.flatMap((plugin) => plugin.rules).filter(({ query }) => query.language !== "js");
const nest = (open, inner, close) => (depth) => open.repeat(depth) + inner + close.repeat(depth);
const isFailure = (finding) => /:(?:plugin|internal)/.test(finding);

describe.each([
  ["a.css", "rules", nest("a{", "top:0", "}")],
  ["a.css", "at-rules", nest("@media print{", "a{top:0}", "}")],
  ["a.css", "functions", (depth) => `a{top:${nest("calc(", "1px", ")")(depth)}}`],
  ["a.css", "selectors", (depth) => `${nest(":is(", "a", ")")(depth)}{top:0}`],
  ["a.css", "conditions", (depth) => `@supports ${nest("(", "top:0", ")")(depth)}{a{top:0}}`],
  ["a.json", "arrays", nest("[", "", "]")],
  ["a.json", "objects", nest('{"a":', "1", "}")],
  ["a.graphql", "selections", nest("{a", "", "}")],
  ["a.graphql", "values", (depth) => `{a(b:${nest("[", "1", "]")(depth)})}`],
  ["a.vue", "script", (depth) => `<script>${nest("[", "", "]")(depth)}</script>`],
  ["a.svelte", "style", (depth) => `<style>${nest("a{", "top:0", "}")(depth)}</style>`],
])("%s with nested %s", (name, _what, textAt) => {
  test("is linted at 500 levels", async () => {
    const findings = await lintAs(name, textAt(500), rules);
    expect(findings.filter((finding) => isFailure(finding) || finding.endsWith("parse"))).toEqual([]);
  });

  test("is refused at 50,000 levels", async () => {
    await expect(parseAs(name, textAt(50_000))).rejects.toThrow(/nested too deeply/);
  });
});

describe.each([
  {
    name: "a.css",
    query: css.ast("StyleRule"),
    suppressed: "/* biome-ignore lint/test/any: why */\na {}\nb {}",
    pieces: `a .b #c & { } ( ) [ ] : :: ; , > ! important " ' \\ /* */ @media @import @keyframes @supports url( var( not( --x 1px font grid margin margin-top 😀`,
  },
  {
    name: "a.jsonc",
    query: json.ast("Number"),
    suppressed: "[ // biome-ignore lint/test/any: why\n1,\n2]",
    pieces: `{ } [ ] : , "a" "b": "" " \\ 1 - null // /* */ 😀`,
  },
  {
    name: "a.graphql",
    query: graphql.ast("ScalarTypeDefinition"),
    suppressed: "# biome-ignore lint/test/any: why\nscalar A\nscalar B",
    pieces: `{ } {a} {b,a} ( ) : $ @ ... on query type enum fragment a B 1 " """ "d" # 😀`,
  },
])("$name", ({ name, query, suppressed, pieces }) => {
  test("has suppression comments", async () => {
    expect(await lintAs(name, suppressed, [ruleOf("any", query, () => true)])).toEqual(["3:any"]);
  });

  test("gives a sound tree for any text, on which no rule throws", async () => {
    const texts = fc.array(fc.constantFrom(" ", " ", "\n", ...pieces.split(" ")), { maxLength: 24, size: "max" });
    const property = fc.asyncProperty(texts, async (parts) => {
      const text = parts.join("");
      const [file] = await parseAs(name, text);
      for (const { start, end, parent } of [...file.syntax.nodesByType.values()].flat()) {
        expect((parent?.start ?? 0) <= start && start <= end && end <= (parent?.end ?? text.length)).toBe(true);
      }
      expect((await lintAs(name, text, rules)).filter(isFailure)).toEqual([]);
    });
    await fc.assert(property, { seed: 5, numRuns: 400 });
  });
});

test("a GraphQL syntax error is located", async () => {
  expect(await lintAs("a.graphql", "type A {\n  b: \n}")).toEqual(["3:parse"]);
});

test.each([
  ["a.js", js, "if (a) { 1; }", "Literal ExpressionStatement BlockStatement IfStatement Program"],
  ["a.css", css, "a { top: 1px }", "Dimension Declaration Block StyleRule StyleSheet"],
  ["a.json", json, '{ "a": [1] }', "Number Array Member Object Document"],
  ["a.graphql", graphql, "{ a(b: 1) }", "IntValue Argument Field SelectionSet OperationDefinition Document"],
])("%s has ancestors and closest", async (name, { ancestors, closest }, text, path) => {
  const [type, ...around] = path.split(" ");
  const [node] = [await parseAs(name, text)].flat()[0].nodes(type);
  expect(Array.from(ancestors(node), (each) => each.type)).toEqual(around);
  expect(closest(node, around.at(-1), around[1]).type).toBe(around[1]);
  expect(closest(node, type)).toBeUndefined();
});
