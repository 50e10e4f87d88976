import { defineService } from "ecotone";
import {
  calleeName,
  callReceiving,
  fileOf,
  type JsFile,
  keyName,
  memberName,
  type Node,
  outermostWrapper,
  semanticModel,
} from "ecotone/js";

type Part = "source" | "flags";

const PARTS = new Map<string | undefined, Part>([
  ["source", "source"],
  ["flags", "flags"],
  ["unicode", "flags"],
]);
const MATCHING_METHODS = /^(?:match|matchAll|replace|replaceAll|search|split)$/;

/** Whether the file may read the pattern or the flags of a regular expression as text, and not only match with it. */
export function mayReadAsText(regex: Node, part: Part): boolean {
  return usesOf(regex).some((use) => {
    const { parent } = use;
    if (parent?.type === "MemberExpression")
      return PARTS.get(memberName(parent)) === part || memberName(parent) === "toString";
    if (parent?.type === "TemplateLiteral" || (parent?.type === "BinaryExpression" && parent.operator === "+"))
      return true;
    const call = callReceiving(use);
    const callee = (call && calleeName(call)) ?? "";
    if (callee === "String") return true;
    // It is stored or passed on, so any read of that part in the file may be of this one.
    return !MATCHING_METHODS.test(callee) && fileOf(regex).get(partsRead).has(part);
  });
}

/** The expression itself, or the reads of the variable that it is given to. */
function usesOf(regex: Node): Node[] {
  const value = outermostWrapper(regex);
  const { parent } = value;
  const variable = parent?.type === "VariableDeclarator" && fileOf(regex).get(semanticModel).bindingOf(parent.id);
  return variable ? variable.reads.map(({ identifier }) => outermostWrapper(identifier)) : [value];
}

const partsRead = defineService(function partsRead(file: JsFile): ReadonlySet<Part | undefined> {
  const destructured = file.nodes("ObjectPattern").flatMap(({ properties }) => properties.map(keyName));
  return new Set([...file.nodes("MemberExpression").map(memberName), ...destructured].map((name) => PARTS.get(name)));
});
