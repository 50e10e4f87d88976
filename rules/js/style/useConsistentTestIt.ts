import { declareLintRule, defineService, dependencyRange, type Edit, replace, textOf } from "ecotone";
import {
  type Binding,
  callOf,
  insertListItemAfter,
  type JsFile,
  memberName,
  type Node,
  type Reference,
  rename,
  selecting,
  semanticModel,
} from "ecotone/js";
import { type UseConsistentTestItOptions, useConsistentTestItOptions } from "../../../rule-options/generated.js";
import { enclosingSuite } from "../shared/test-suites.js";

const SPELLINGS = {
  it: new Map([
    ["test", "it"],
    ["xtest", "xit"],
    ["fit", "it.only"],
  ]),
  test: new Map([
    ["it", "test"],
    ["xit", "xtest"],
    ["fit", "test.only"],
  ]),
};
const NAMES = ["it", "test", "xit", "xtest", "fit"];

/** All findings of an import share one fix, which is worked out once. */
const importFixes = defineService((_file: JsFile) => new Map<Binding, Edit[] | undefined>());

/**
 * Require one name for tests, either `it` or `test`.
 *
 * The two mean the same, so a mixture only makes tests harder to search for. `xit` and `xtest` follow suit, and `fit` becomes
 * `it.only` or `test.only`.
 *
 * An imported function is given the new name as an alias. There is no fix if that name is taken. The fix for a global
 * is unsafe in a package that depends on Mocha, Jasmine or Cypress, which do not have both names.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * test("rounds half up", checkRounding);
 * ```
 *
 * ### Valid
 *
 * ```js
 * it("rounds half up", checkRounding);
 * ```
 *
 * ## Options
 *
 * With these, a test is a `test` at the top of a file, and an `it` in a suite:
 *
 * ```json,options
 * { "options": { "function": "test", "withinDescribe": "it" } }
 * ```
 *
 * ```js,use_options
 * test("loads", checkImports);
 * describe("rounding", () => {
 *   it("goes up at half", checkRounding);
 * });
 * ```
 */
export default declareLintRule({
  name: "useConsistentTestIt",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/consistent-test-it" }],
  options: useConsistentTestItOptions,
  query: selecting((file) => NAMES.flatMap((name) => callsOf(name, file))),

  run: ({ node, options }) => wantedName(node, options),

  diagnostic: ({ node: { identifier } }, wanted) => ({
    at: identifier,
    message: `This uses \`${identifier.name}\` rather than \`${wanted}\`.`,
    why: "Tests are easier to find when they all go by one name.",
    help: `Use \`${wanted}\`.`,
  }),

  action({ node: { identifier, binding }, file, model, options, get }, wanted) {
    const message = `Use \`${wanted}\`.`;
    if (!binding) {
      const isTaken = model.lookup(wanted.replace(".only", ""), identifier) !== undefined;
      // Only Playwright has `test.describe` and the like, and it has no `it`.
      const isPlaywright = /^(?:describe|step|use|info)$/.test(memberName(identifier.parent) ?? "");
      return (
        !isTaken && !isPlaywright && { message, edits: replace(identifier, wanted), unsafe: mayLackSynonyms(file) }
      );
    }
    if (binding.name === "fit") return;
    const fixes = get(importFixes);
    if (!fixes.has(binding)) fixes.set(binding, aliasImport(binding, wanted, options));
    return { message, edits: fixes.get(binding) };
  },
});

/** The calls of the global or the import `name`. A local variable of that name is something else. */
function callsOf(name: string, file: JsFile): Reference[] {
  const model = file.get(semanticModel);
  const binding = model.moduleScope.bindings.get(name);
  const references = binding?.kind === "import" ? binding.references : model.globalReferences(name);
  return references.filter(({ identifier }) => startsCallee(identifier));
}

function startsCallee(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "MemberExpression") return !parent.computed && startsCallee(parent);
  return callOf(node) !== undefined || parent?.type === "TaggedTemplateExpression";
}

function wantedName({ identifier }: Reference, options: UseConsistentTestItOptions): string | undefined {
  const isInSuite = options.withinDescribe !== options.function && isInPlainSuite(identifier);
  return SPELLINGS[isInSuite ? options.withinDescribe : options.function].get(identifier.name);
}

/** To Biome, `describe.only` and `describe.each` open no suite. */
function isInPlainSuite(node: Node): boolean {
  const suite = enclosingSuite(node);
  return suite !== undefined && (suite.path.at(-1)?.name === suite.name || isInPlainSuite(suite.call));
}

/** Renames the import, or adds an alias beside it if some uses keep the old name. */
function aliasImport(binding: Binding, name: string, options: UseConsistentTestItOptions): Edit[] | undefined {
  const wrong = binding.references.filter((use) => startsCallee(use.identifier) && wantedName(use, options));
  // A rename is refused if the name is taken, and then an alias would clash too.
  const renamed = rename(binding, name);
  if (!renamed || wrong.length === binding.references.length) return renamed;
  const { node } = binding;
  if (node.type !== "ImportSpecifier") return undefined;
  return [
    insertListItemAfter(node, `${textOf(node.imported)} as ${name}`),
    ...wrong.map(({ identifier }) => replace(identifier, name)),
  ];
}

/** Jest and Vitest have both sets of globals. These frameworks have one at a time. */
function mayLackSynonyms(file: JsFile): boolean {
  return ["cypress", "jasmine", "jasmine-core", "mocha"].some((name) => dependencyRange(file, name) !== undefined);
}
