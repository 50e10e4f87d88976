import { declareLintRule, replace } from "ecotone";
import {
  type Binding,
  firstToken,
  isAmbient,
  isOfType,
  type JsFile,
  type Node,
  type SemanticModel,
  semantic,
} from "ecotone/js";
import { isInReactiveCode } from "../shared/blind-spots.js";
import { mayNarrowTooFar } from "../shared/const-narrowing.js";
import { declaredBindings, isInitialized, isLoopVariable } from "../shared/constness.js";
import { hasDirectEval } from "../shared/eval-reach.js";
import { isTypeChecked } from "../shared/type-checked.js";

/**
 * Require `const` for variables that are assigned only once.
 *
 * A reader who sees `let` has to search the scope for the place where the value changes.
 *
 * The fix is unsafe where `eval`, or code outside a namespace that exports the variable, may assign it. In TypeScript,
 * `const` turns a `string` into a literal type such as `"dark"`, so the fix is also unsafe where such a variable is
 * tested, exported, used in a type or under `as const`, or given to one of the file's generic functions.
 *
 * As in Biome, the rule passes over Vue and Svelte code, where the framework may assign a variable, and over Astro
 * files unless `html.experimentalFullSupportEnabled` is set.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * let total = sum(prices);
 * show(total);
 * ```
 *
 * ### Valid
 *
 * ```js
 * let total = 0;
 * for (const price of prices) total += price;
 * ```
 */
export default declareLintRule({
  name: "useConst",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "prefer-const" }],
  query: semantic("VariableDeclaration"),

  run({ node, file, model }) {
    if (node.kind !== "let" || node.parent.type === "ForStatement" || isInReactiveCode(file)) return;
    const bindings = declaredBindings(node, model);
    const isConstant = (binding: Binding): boolean =>
      isLoopVariable(node) || hasInitializer(binding) ? !binding.isReassigned : isAssignedOnce(binding, model);
    return bindings.length > 0 && bindings.every(isConstant) && !isAmbient(node) && { bindings };
  },

  diagnostic: ({ node }, { bindings }) => ({
    at: firstToken(node),
    message: `${bindings.map(({ name }) => `\`${name}\``).join(", ")} ${bindings.length > 1 ? "are" : "is"} assigned only once.`,
    why: "`let` tells the reader that the value will change.",
    help: "Declare it with `const` where it is assigned.",
  }),

  action({ node, file, model }, { bindings }) {
    if (!isInitialized(node)) return;
    const unsafe = bindings.some(
      (each) => mayBeAssignedUnseen(each, file) || (file.get(isTypeChecked) && mayNarrowTooFar(each, model)),
    );
    return { message: "Use `const`.", edits: replace(firstToken(node), "const"), unsafe };
  },
});

function mayBeAssignedUnseen({ scope, isExported }: Binding, file: JsFile): boolean {
  return (scope.kind === "namespace" && isExported) || hasDirectEval(file, scope);
}

function hasInitializer({ node }: Binding): boolean {
  return node.type === "VariableDeclarator" && node.init !== null;
}

/** Whether the one assignment comes before every read, and could itself become the declaration. */
function isAssignedOnce({ references, writes, scope, isWrittenByMarkup }: Binding, model: SemanticModel): boolean {
  const [first] = references;
  if (isWrittenByMarkup || writes.length !== 1 || !first?.isWrite || first.isRead) return false;
  if (references.some((reference) => reference.scope !== scope)) return false;
  let assignment: Node = first.identifier.parent;
  while (isPatternPart(assignment)) assignment = assignment.parent as Node;
  if (assignment.type !== "AssignmentExpression" || assignment.parent.type !== "ExpressionStatement") return false;

  const isInBlock = isOfType(
    assignment.parent.parent,
    "Program",
    "BlockStatement",
    "StaticBlock",
    "SwitchCase",
    "TSModuleBlock",
  );
  const isDeclarable = (target: Node): boolean => {
    const binding = model.bindingOf(target);
    return target.type === "Identifier" && (!binding || (binding.scope === scope && binding.kind !== "parameter"));
  };
  return isInBlock && targetsOf(assignment.left).every(isDeclarable);
}

function isPatternPart(node: Node): boolean {
  return isOfType(node, "Property", "ObjectPattern", "ArrayPattern", "AssignmentPattern", "RestElement");
}

function targetsOf(pattern: Node | null): Node[] {
  if (!pattern) return [];
  switch (pattern.type) {
    case "ObjectPattern":
      return pattern.properties.flatMap(targetsOf);
    case "ArrayPattern":
      return pattern.elements.flatMap(targetsOf);
    case "Property":
      return targetsOf(pattern.value);
    case "AssignmentPattern":
      return targetsOf(pattern.left);
    case "RestElement":
      return targetsOf(pattern.argument);
    default:
      return [pattern];
  }
}
