import { declareLintRule, replace } from "ecotone";
import {
  boundNames,
  descendants,
  isAmbient,
  isOfType,
  keyName,
  type MemberExpression,
  memberName,
  type Node,
  previousSibling,
  removeStatement,
  semantic,
  tokenAfter,
} from "ecotone/js";
import { isDecorated } from "../shared/decorator-metadata.js";

/**
 * Disallow private class members that are never read.
 *
 * Nothing outside the class can use them, so they are dead code. Any `this[…]` counts as a use of every member that is
 * `private` in TypeScript's way.
 *
 * The fix is unsafe because an initializer may have an effect. A member that is still assigned is not removed,
 * and nor is one that has a decorator.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * class Counter {
 *   #step = 1;
 *   count = 0;
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * class Counter {
 *   #step = 1;
 *   next(count: number) {
 *     return count + this.#step;
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noUnusedPrivateClassMembers",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-unused-private-class-members" }],
  query: semantic("ClassBody"),

  run({ node }) {
    // As in Biome, class expressions and a class that is the default export are passed over.
    if (node.parent.type !== "ClassDeclaration" || node.parent.parent.type === "ExportDefaultDeclaration") return;
    const members = node.body.flatMap(privateMembers);
    if (members.length === 0 || isAmbient(node)) return;
    const { read, written, isDynamic } = usesIn(node);
    return members.flatMap((member) => {
      const { name, node: declaration } = member;
      const isAccessor = declaration.type === "MethodDefinition" && declaration.kind !== "method";
      const isWritten = written.has(name);
      return read.has(name) || (isAccessor && isWritten) || (isDynamic && name[0] !== "#")
        ? []
        : { ...member, isWritten };
    });
  },

  diagnostic: (_ctx, { key, name }) => ({
    at: key,
    message: `The private member \`${name}\` is never read.`,
    why: "Nothing outside the class can read it either.",
    help: "Remove it, along with any assignments to it.",
  }),

  action({ model }, { node, key, name, isWritten }) {
    if (isWritten) return;
    if (node.type !== "TSParameterProperty") {
      const previous = previousSibling(node);
      const isOverloaded = previous?.type === "MethodDefinition" && !previous.value.body;
      return !isOverloaded && !isDecorated(node) && { message: "Remove the member.", edits: removeStatement(node) };
    }
    const decorator = node.decorators.at(-1);
    const head = { start: (decorator && tokenAfter(decorator))?.start ?? node.start, end: key.start + name.length };
    const isUnused = model.bindingOf(key)?.references.length === 0 && name[0] !== "_" && !model.lookup(`_${name}`, key);
    return { message: "Make it a plain parameter.", edits: replace(head, isUnused ? `_${name}` : name) };
  },
});

interface Member {
  readonly node: Node;
  readonly key: Node;
  readonly name: string;
}

function privateMembers(node: Node): Member[] {
  if (node.type === "TSParameterProperty") {
    const [key] = boundNames(node.parameter);
    return key && node.accessibility === "private" ? [{ node, key, name: key.name }] : [];
  }
  if (node.type === "MethodDefinition") {
    if (!node.value.body) return [];
    if (node.kind === "constructor") return node.value.params.flatMap(privateMembers);
  } else if ((node.type !== "PropertyDefinition" && node.type !== "AccessorProperty") || node.declare) return [];
  const name = (node.accessibility === "private" || node.key.type === "PrivateIdentifier") && keyName(node);
  return name ? [{ node, key: node.key, name }] : [];
}

/** Members are matched by name alone, since another instance of the class may be the receiver. */
function usesIn(body: Node): { read: Set<string | undefined>; written: Set<string | undefined>; isDynamic: boolean } {
  const uses = { read: new Set<string | undefined>(), written: new Set<string | undefined>(), isDynamic: false };
  for (const access of descendants(body, "MemberExpression")) {
    if (access.computed) uses.isDynamic ||= access.object.type === "ThisExpression";
    else (isOnlyWritten(access) ? uses.written : uses.read).add(memberName(access));
  }
  for (const { parent, name } of descendants(body, "PrivateIdentifier"))
    if (parent.type === "BinaryExpression") uses.read.add(`#${name}`);
  for (const { parent, properties } of descendants(body, "ObjectPattern")) {
    const source =
      parent.type === "VariableDeclarator"
        ? parent.init
        : isOfType(parent, "AssignmentExpression", "AssignmentPattern") && parent.right;
    if (source && source.type === "ThisExpression") for (const property of properties) uses.read.add(keyName(property));
  }
  return uses;
}

function isOnlyWritten(access: MemberExpression): boolean {
  const { parent } = access;
  const isWrite =
    parent.type === "UpdateExpression" ||
    (parent.type === "AssignmentExpression" && parent.operator === "=" && parent.left === access);
  return isWrite && parent.parent.type === "ExpressionStatement";
}
