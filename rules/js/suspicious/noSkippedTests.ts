import { declareLintRule, remove, replace } from "ecotone";
import {
  type CallExpression,
  dottedName,
  isFunction,
  isNumberLiteral,
  isStringLiteral,
  methodCall,
  type Node,
  removeStatement,
  selecting,
  type TestCall,
  testCallOf,
  testCalls,
  withParentheses,
} from "ecotone/js";
import { plainTestName } from "../shared/plain-test-name.js";

const skipMethods = methodCall("skip", "fixme");

/**
 * Disallow skipped tests, suites and steps.
 *
 * A skipped test protects nothing, and is easily forgotten. The rule knows `skip`, Playwright's `fixme`, and `xit`, `xtest`
 * and `xdescribe`. A title without a function written in place, as in `it.skip("exports to PDF")`, is taken for a note
 * of work to do.
 *
 * The fix is unsafe because the test may fail once it runs. A skip that depends on a condition has no fix, nor
 * has `xit` where `it` is missing or means something else.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * it.skip("rounds half up", () => expect(round(2.5)).toBe(3));
 * ```
 *
 * ### Valid
 *
 * ```js
 * it("rounds half up", () => expect(round(2.5)).toBe(3));
 * ```
 */
export default declareLintRule({
  name: "noSkippedTests",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/no-disabled-tests" }],
  query: selecting((file) => [
    ...skipMethods.select(file),
    ...file
      .get(testCalls)
      .filter(isPrefixed)
      .map(({ call }) => call),
  ]),

  run({ node, model }) {
    const { callee, arguments: args } = node;
    if (!isRecognized(node)) return;
    if (callee.type === "MemberExpression") return isOfTestFramework(node) && callee.property;
    return args.length > 1 && (model.bindingOf(callee)?.kind ?? "import") === "import" && callee;
  },

  diagnostic: (_ctx, marker) => ({
    at: marker,
    message: "This skips a test.",
    why: "What it covers can break without anyone noticing.",
    help: "Make the test pass and enable it, or delete it.",
  }),

  action({ node, model }) {
    const message = "Enable the test.";
    const { callee, parent, arguments: args } = node;
    if (callee.type === "Identifier") {
      const plain = plainTestName(callee, model);
      return plain !== undefined && { message, edits: replace(callee, plain) };
    }
    // Playwright's `test.skip()` and `test.skip(condition, reason)` declare nothing: they skip the test around them.
    if (args.length === 0)
      return (
        parent.type === "ExpressionStatement" &&
        isFunction(parent.parent.parent) && { message, edits: removeStatement(parent) }
      );
    if (callee.type !== "MemberExpression" || !(isTitle(args[0]) || args.slice(1).some(isFunction))) return;
    return { message, edits: remove({ start: withParentheses(callee.object).end, end: callee.end }) };
  },
});

/** Biome knows a test by its function, written in place, with at most a number after it or an object before it. */
function isRecognized(call: CallExpression): boolean {
  const [first, second, third] = call.arguments;
  if (!testCallOf(call)) return second !== undefined || !isTitle(first);
  if (!third) return !isTitle(first) || isFunction(second);
  if (second?.type === "ObjectExpression") return isFunction(third);
  return isFunction(second) && second.body?.type === "BlockStatement" && isNumberLiteral(third);
}

function isPrefixed({ name, path }: TestCall): boolean {
  return path.length === 1 && (name === "xit" || name === "xtest" || name === "xdescribe");
}

function isOfTestFramework(call: CallExpression): boolean {
  const test = testCallOf(call);
  // `context.skip()` is a method of the running test in Vitest and Node.
  return test ? test.name !== "context" : /^test\.step\.\w+$/.test(dottedName(call.callee) ?? "");
}

function isTitle(node: Node | undefined): boolean {
  return node?.type === "TemplateLiteral" || isStringLiteral(node);
}
