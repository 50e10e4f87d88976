import type { Query } from "../../analyzer/query.js";
import { defineService } from "../../analyzer/service.js";
import type { JsFile } from "./file.js";
import { type AnyFunction, enclosingFunction, isFunction } from "./functions.js";
import { memberName } from "./names.js";
import type { CallExpression, Node } from "./nodes.generated.js";
import { selecting, type WithModel } from "./queries.js";

/** What a `TestCall` declares. */
export type TestCallKind = "suite" | "test" | "hook";

/** A call that declares a suite, a test or a hook, in the manner of Jest, Vitest, Mocha, Playwright, Node or Deno. */
export interface TestCall {
  readonly start: number;
  readonly end: number;
  readonly kind: TestCallKind;
  /** For `it.each(table)(…)`, the outer call. */
  readonly call: CallExpression;
  /** The name that decides the kind: `describe` in `test.describe.only`. */
  readonly name: string;
  /** The callee's names in order, with the node of each: `test`, `describe`, `only`. */
  readonly path: readonly { readonly name: string; readonly node: Node }[];
  readonly title: Node | undefined;
  readonly callback: AnyFunction | undefined;
}

const NAMES: Record<TestCallKind, string> = {
  suite: "describe fdescribe xdescribe suite context xcontext",
  test: "it fit xit test ftest xtest specify xspecify",
  hook: "beforeAll beforeEach afterAll afterEach before after",
};
const KINDS = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind as TestCallKind])),
);

/** Modifiers that are called first, and give back the function that declares. */
const FACTORIES = new Set(["each", "for", "skipIf", "runIf", "if", "todoIf", "prop"]);
const MODIFIERS = new Set(
  "only skip todo concurrent sequential serial parallel shuffle failing fails fail fixme ignore".split(" "),
);

/** What `node` declares, if it is a call of a test framework. Only names are looked at, not where they come from. */
export function testCallOf(node: Node | null | undefined): TestCall | undefined {
  if (node?.type !== "CallExpression") return undefined;
  const path = pathOf(node.callee);
  const [first, second] = path ?? [];
  if (!path || !first) return undefined;

  const isQualified = second && KINDS.has(second.name) && (first.name === "test" || first.name === "Deno");
  const { name } = isQualified ? second : first;
  const kind = KINDS.get(name);
  const modifiers = path.slice(isQualified ? 2 : 1);
  if (!kind || !modifiers.every((each) => MODIFIERS.has(each.name) || FACTORIES.has(each.name))) return undefined;
  if (node.callee.type === "MemberExpression" && FACTORIES.has(path.at(-1)?.name ?? "")) return undefined;

  const [head] = node.arguments;
  const callback = (node.arguments as readonly Node[]).findLast(isFunction);
  return {
    start: node.start,
    end: node.end,
    kind,
    call: node,
    name,
    path,
    title: head === callback ? undefined : head,
    callback,
  };
}

function pathOf(node: Node): { name: string; node: Node }[] | undefined {
  if (node.type === "Identifier")
    return KINDS.has(node.name) || node.name === "Deno" ? [{ name: node.name, node }] : undefined;
  if (node.type === "MemberExpression") {
    const start = pathOf(node.object);
    const name = start && memberName(node);
    return start && name !== undefined ? [...start, { name, node: node.property }] : undefined;
  }
  const factory =
    node.type === "CallExpression" ? node.callee : node.type === "TaggedTemplateExpression" ? node.tag : undefined;
  return factory && FACTORIES.has(memberName(factory) ?? "") ? pathOf(factory) : undefined;
}

/** The nearest suite, test or hook whose callback holds `node`. */
export function enclosingTestCall(node: Node): TestCall | undefined {
  for (let fn = enclosingFunction(node); fn; fn = enclosingFunction(fn)) {
    const owner = testCallOf(fn.parent);
    if (owner?.callback === fn) return owner;
  }
  return undefined;
}

/** Every suite, test and hook of the file, in source order. */
export const testCalls = defineService(function testCalls(file: JsFile): readonly TestCall[] {
  return file
    .nodes("CallExpression")
    .map(testCallOf)
    .filter((each) => each !== undefined);
});

/** Runs a rule on every suite, test or hook of the given kinds, or on all of them. Adds `model`. */
export function testCall(...kinds: TestCallKind[]): Query<TestCall, JsFile, WithModel> {
  return selecting((file) => file.get(testCalls).filter(({ kind }) => kinds.length === 0 || kinds.includes(kind)));
}
