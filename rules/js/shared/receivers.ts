import { defineService } from "ecotone";
import { fileOf, isAssignmentTarget, type JsFile, keyName, memberName, type Node } from "ecotone/js";
import { type Kind, shapesOf } from "./value-shapes.js";

/** These have no methods but their own, so a call of another kind's method shows that the value is none of them. */
const CLOSED_KINDS: readonly Kind[] = ["number", "string", "primitive", "nullish"];

/** Whether the receiver of a method of numbers, strings or arrays is one. `undefined` when the file does not tell. */
export function isReceiverOfKind(receiver: Node, wanted: "number" | "string" | "array"): boolean | undefined {
  const kinds = shapesOf(receiver)
    .map(({ kind }) => kind)
    .filter((kind) => kind === wanted || !CLOSED_KINDS.includes(kind));
  if (kinds.length === 0) return undefined;
  if (kinds.every((kind) => kind === wanted)) return true;
  return kinds.some((kind) => kind === wanted || kind === "any" || kind === "unknown") ? undefined : false;
}

/** Whether the file around `node` gives some object, class or type a member with one of `names`. */
export function definesMember(node: Node, ...names: string[]): boolean {
  const defined = fileOf(node).get(definedMembers);
  return names.some((name) => defined.has(name));
}

const definedMembers = defineService(function definedMembers(file: JsFile): ReadonlySet<string | undefined> {
  const declared = file
    .nodes("Property", "MethodDefinition", "PropertyDefinition", "TSMethodSignature", "TSPropertySignature")
    .filter(({ parent }) => parent.type !== "ObjectPattern");
  const assigned = file.nodes("MemberExpression").filter(isAssignmentTarget);
  return new Set([...declared.map(keyName), ...assigned.map(memberName)]);
});
