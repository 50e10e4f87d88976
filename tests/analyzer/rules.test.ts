import { defineService } from "ecotone";
import { ast } from "ecotone/js";
import { expect, test, vi } from "vitest";
import { analyze } from "../../analyzer/analyze.js";
import { lint, parse, ruleOf, ruleSet, summary } from "./harness.js";

const always = () => true;

test("a union query selects every type, and findings come in source order", () => {
  const text = "debugger;\nthrow 1;\ndebugger;";
  const findings = lint(text, ruleOf("noStop", ast("ThrowStatement", "DebuggerStatement"), always));
  expect(summary(text, findings)).toEqual(["1:lint/test/noStop", "2:lint/test/noStop", "3:lint/test/noStop"]);
});

test.each([
  [undefined, 0],
  [false, 0],
  [null, 0],
  [[], 0],
  [0, 1],
  ["", 1],
  [[1, 2], 2],
])("when run returns %j there are %i findings", (signals, count) => {
  expect(
    lint(
      "debugger;",
      ruleOf("noStop", ast("DebuggerStatement"), () => signals),
    ),
  ).toHaveLength(count);
});

test("a service is computed once per file, and only when asked for", () => {
  const [asked, idle] = [vi.fn(() => undefined), vi.fn()];
  const service = defineService(asked);
  defineService(idle);
  const rules = ["noA", "noB"].map((name) => ruleOf(name, ast("Identifier"), ({ get }) => get(service)));
  lint("a; b;", ...rules);
  expect([asked.mock.calls.length, idle.mock.calls.length]).toEqual([1, 0]);
});

test("an action runs only when its fix is wanted", () => {
  const edits = vi.fn();
  analyze([parse("debugger;")], ruleSet(ruleOf("noStop", ast("DebuggerStatement"), always, edits)));
  expect(edits).not.toHaveBeenCalled();
});

test("a rule that throws is reported with its own line, and the others still run", () => {
  const broken = ruleOf("noCrash", ast("Identifier"), () => {
    throw new Error("out of luck");
  });
  const [failure, finding] = lint("a; debugger;", broken, ruleOf("noStop", ast("DebuggerStatement"), always));
  expect(failure.severity).toBe("error");
  expect(JSON.stringify(failure)).toMatch(/lint\/test\/noCrash.*out of luck.*rules\.test\.ts:\d+/s);
  expect(finding.category).toBe("lint/test/noStop");
});

test("an asynchronous rule is a failure, not a finding", () => {
  const [failure] = lint(
    "a;",
    ruleOf("noWait", ast("Identifier"), async () => false),
  );
  expect(JSON.stringify(failure)).toContain("synchronous");
});

test("a fatal syntax error is reported and no rule runs; after a lesser one the file is linted", () => {
  const rule = ruleOf("noStop", ast("DebuggerStatement"), always);
  expect(lint("debugger; let = (;", rule).map(({ category }) => category)).toEqual(["parse"]);
  expect(lint("debugger; const a;", rule).map(({ category }) => category)).toEqual(["lint/test/noStop", "parse"]);
});
