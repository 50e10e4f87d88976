import { controlFlowOf } from "ecotone/js";
import { expect, test } from "vitest";
import { parse } from "../analyzer/harness.js";

function flowOf(body) {
  const file = parse(`function f() { ${body} }`);
  const graph = controlFlowOf(file.nodes("FunctionDeclaration")[0]);
  const calls = [...graph.unreachable].filter(({ type }) => type === "ExpressionStatement");
  return { file, graph, dead: calls.map((node) => file.slice(node)[0]).join("") };
}

test.each([
  ["try { return a(); } finally { b(); } c();", "c", false],
  ["try { a(); } finally { return; } b();", "b", false],
  ["try { return a(); } catch { b(); } c();", "", true],
  ["try { return; } catch { a(); } b();", "ab", false],
  ["try { try { throw x; } finally { a(); } } catch { b(); } c();", "", true],
  ["try { try { a(); } finally { return; } } catch { b(); }", "b", false],
  ["for (;;) { try { break; } finally { a(); } b(); } c();", "b", true],
  ["for (;;) { try { break; } finally { continue; } } a();", "a", false],
  ["outer: for (;;) { for (;;) break outer; a(); } b();", "a", true],
  ["outer: for (;;) { for (;;) continue outer; } a();", "a", false],
  ["block: { if (x) break block; return; a(); } b();", "a", true],
  ["switch (x) { case 1: return; } a();", "", true],
  ["switch (x) { default: a(); case 1: return; } b();", "b", false],
  ["for (;;) { switch (x) { default: break; } a(); } b();", "b", false],
])("%s leaves %j unreachable", (body, dead, reachesEnd) => {
  const flow = flowOf(body);
  expect([flow.dead, flow.graph.reachesEnd]).toEqual([dead, reachesEnd]);
});

test("a case completes when some path runs into the next one", () => {
  const { file, graph } = flowOf("switch (x) { case 1: if (y) break; case 2: { break; } case 3: }");
  expect(file.nodes("SwitchCase").map((clause) => graph.canComplete(clause))).toEqual([true, false, true]);
});
