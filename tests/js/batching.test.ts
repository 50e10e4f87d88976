import { fileTypes, typed } from "ecotone/js";
import fc from "fast-check";
import { API } from "typescript/sync";
import { expect, onTestFinished, test, vi } from "vitest";
import { analyze } from "../../analyzer/analyze.js";
import { ruleOf, ruleSet } from "../analyzer/harness.js";
import { temporaryProject } from "./temporary-project.js";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Lints three files with the same text, and tells what the last one gave and cost. */
function lintThrice(text, query, run) {
  const names = ["a.ts", "b.ts", "c.ts"];
  const { open } = temporaryProject(Object.fromEntries(names.map((name) => [name, text])));
  const batch = vi.spyOn(API.prototype, "batch");
  onTestFinished(() => batch.mockRestore());
  const rules = ruleSet(ruleOf("noA", query, run));
  const findings = names.map((name) => {
    batch.mockClear();
    return analyze([open(name)], rules);
  });
  return { found: findings.map(({ length }) => length), trips: batch.mock.calls.length, batch };
}

test("a plainly written rule needs one round trip for each of its questions, not for each node", () => {
  const text = lines(200, (index) => `void (() => ${index % 2 ? "Promise.resolve()" : index});`);
  const { found, trips } = lintThrice(text, typed("UnaryExpression"), ({ node, types }) =>
    types.returnTypesOf(node.argument).some((type) => types.isThenable(type)),
  );
  expect(found).toEqual([100, 100, 100]);
  expect(trips).toBeLessThan(8);
});

test("a rule that seldom asks does not make the checker work out every node of that kind", () => {
  const text = lines(200, (index) => `new Set([${index}]) ${index === 7 ? "/" : "*"} 2;`);
  const { found, batch } = lintThrice(text, typed("BinaryExpression"), ({ node, types }) => {
    return node.operator === "/" && types.is(node.left, "Object");
  });
  expect(found).toEqual([1, 1, 1]);
  expect(batch.mock.results.flatMap(({ value }) => value.map((answers) => answers.length))).toEqual([1]);
});

test("whatever was asked before, each answer is the one that the checker gives alone", () => {
  const text = lines(12, (index) => `const v${index}: ${index} | "a" = pick(${index}, [() => v${index}, "${index}"]);`);
  const { open } = temporaryProject({ "a.ts": `declare function pick<T>(a: T, b: unknown[]): T;\n${text}` });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 30, maxLength: 90 }), (picks) => {
      const file = open("a.ts");
      const types = file.get(fileTypes);
      const nodes = file.nodes("Literal", "CallExpression", "ArrowFunctionExpression", "Identifier");
      for (const [index, isExpected] of picks) {
        const node = nodes[index % nodes.length];
        const alone = types.checker[isExpected ? "getContextualType" : "getTypeAtLocation"](types.checkerNodeOf(node));
        const batched = isExpected ? types.expectedTypeOf(node) : types.typeOf(node);
        expect(batched && types.textOf(batched)).toBe(alone && types.textOf(alone));
      }
    }),
    { seed: 17, numRuns: 10 },
  );
});
