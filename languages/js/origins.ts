import { stringValue } from "./literals.js";
import { isIdentifier, keyName, memberName } from "./names.js";
import type { Node } from "./nodes.generated.js";
import type { Binding } from "./semantic/binding.js";
import { modelOf } from "./semantic/model.js";
import { importedName } from "./semantic/module-record.js";
import { skipChain, unwrap } from "./wrappers.js";

const GLOBAL_OBJECTS: ReadonlySet<string> = new Set(["globalThis", "window"]);

/** The global that `node` names: `Math` for `Math`, `window.Math` and `globalThis["Math"]`, unless they are shadowed. */
export function globalName(node: Node): string | undefined {
  const inner = skipChain(node);
  if (inner.type === "Identifier") return modelOf(inner).isGlobal(inner) ? inner.name : undefined;
  if (inner.type !== "MemberExpression") return undefined;
  return GLOBAL_OBJECTS.has(lastName(inner.object)) && GLOBAL_OBJECTS.has(globalName(inner.object) ?? "")
    ? memberName(inner)
    : undefined;
}

/** Whether `node` is the global `name`, which may have members: `isGlobalNamed(callee, "Math.pow")`. */
export function isGlobalNamed(node: Node, name: string): boolean {
  const inner = skipChain(node);
  const dot = name.lastIndexOf(".");
  if (lastName(inner) !== name.slice(dot + 1)) return false;
  if (dot === -1) return globalName(inner) === name;
  return inner.type === "MemberExpression" && isGlobalNamed(inner.object, name.slice(0, dot));
}

function lastName(node: Node): string {
  return (node.type === "Identifier" ? node.name : memberName(node)) ?? "";
}

/** Where a value comes from. */
export interface Origin {
  /** The module, or `undefined` for a global. */
  readonly source: string | undefined;
  /** The names that lead to it. A module's default export and its namespace both add none. */
  readonly path: readonly string[];
}

const MAX_ALIASES = 16;

/**
 * Follows an expression or a JSX name through members, imports, `require`, destructuring and variables that are never
 * reassigned. With `import R from "react"` and `const { memo: m } = R`, `m` comes from `react` by the path `["memo"]`.
 */
export function originOf(node: Node): Origin | undefined {
  return trace(node, MAX_ALIASES);
}

function trace(wrapped: Node, aliasesLeft: number): Origin | undefined {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "Identifier":
    case "JSXIdentifier": {
      const reference = modelOf(node).referenceOf(node);
      if (reference?.binding) return aliasesLeft > 0 ? traceBinding(reference.binding, aliasesLeft - 1) : undefined;
      return reference && { source: undefined, path: GLOBAL_OBJECTS.has(node.name) ? [] : [node.name] };
    }
    case "MemberExpression":
      return extend(trace(node.object, aliasesLeft), memberName(node));
    case "JSXMemberExpression":
      return extend(trace(node.object, aliasesLeft), node.property.name);
    case "TSQualifiedName":
      return extend(trace(node.left, aliasesLeft), node.right.name);
    case "CallExpression":
      return isIdentifier(node.callee, "require") ? moduleNamed(node.arguments[0]) : undefined;
    case "AwaitExpression":
      return node.argument.type === "ImportExpression" ? moduleNamed(node.argument.source) : undefined;
    case "TSExternalModuleReference":
      return moduleNamed(node.expression);
    default:
      return undefined;
  }
}

function traceBinding(binding: Binding, aliasesLeft: number): Origin | undefined {
  const { node } = binding;
  switch (node.type) {
    case "ImportSpecifier":
      return extend(moduleNamed(node.parent.source), importedName(node));
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return moduleNamed(node.parent.source);
    case "TSImportEqualsDeclaration":
      return trace(node.moduleReference, aliasesLeft);
    case "VariableDeclarator":
      return binding.kind !== "const" && binding.isReassigned
        ? undefined
        : traceTarget(binding.identifier, aliasesLeft);
    default:
      return undefined;
  }
}

function traceTarget(target: Node, aliasesLeft: number): Origin | undefined {
  const { parent } = target;
  if (parent?.type === "VariableDeclarator") return parent.init ? trace(parent.init, aliasesLeft) : undefined;
  return parent?.type === "Property" ? extend(traceTarget(parent.parent, aliasesLeft), keyName(parent)) : undefined;
}

function moduleNamed(specifier: Node | undefined): Origin | undefined {
  const source = stringValue(specifier);
  return source === undefined ? undefined : { source, path: [] };
}

function extend(origin: Origin | undefined, name: string | undefined): Origin | undefined {
  if (!origin || name === undefined) return undefined;
  const isDefaultExport = name === "default" && origin.source !== undefined && origin.path.length === 0;
  return isDefaultExport ? origin : { source: origin.source, path: [...origin.path, name] };
}

/** The initializer of the variable that `node` refers to, when it is a plain name that is never reassigned. */
export function initializerOf(node: Node): Node | undefined {
  const binding = node.type === "Identifier" ? modelOf(node).bindingOf(node) : undefined;
  const declarator = binding?.identifier.parent;
  if (declarator?.type !== "VariableDeclarator" || binding?.isReassigned) return undefined;
  return declarator.init ?? undefined;
}
