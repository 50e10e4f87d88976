import {
  calleeName,
  callReceiving,
  fileOf,
  isValueDiscarded,
  memberName,
  type Node,
  outermostWrapper,
  semanticModel,
} from "ecotone/js";

type Part = "source" | "flags";

/** The members of a regular expression that show nothing of one part. */
const BLIND_MEMBERS: Readonly<Record<Part, RegExp>> = {
  source: /^(?:test|exec|lastIndex|global|ignoreCase|multiline|sticky|flags|unicode)$/,
  flags: /^(?:test|exec|lastIndex|global|ignoreCase|multiline|sticky|source)$/,
};
/** The methods of strings, and the assertions and queries of test libraries, that do nothing with one but match. */
const MATCHERS =
  /^(?:match|matchAll|replace|replaceAll|search|split|doesNotMatch|throws|rejects|toMatch|toThrow(?:Error)?|(?:get|find|query)(?:All)?By\w+)$/;

/**
 * Whether code may read the pattern or the flags of a regular expression as text, and not only match with it. Any code
 * that gets hold of it may: validators put both into their messages and schemas.
 */
export function mayReadAsText(regex: Node, part: Part): boolean {
  const value = outermostWrapper(regex);
  const { parent } = value;
  const variable = parent?.type === "VariableDeclarator" && fileOf(regex).get(semanticModel).bindingOf(parent.id);
  if (!variable) return !isBlindTo(part, value);
  if (variable.isExported || variable.isUsedImplicitly) return true;
  return !variable.reads.every(
    ({ identifier, isTypeOnly }) => isTypeOnly || isBlindTo(part, outermostWrapper(identifier)),
  );
}

function isBlindTo(part: Part, use: Node): boolean {
  const { parent } = use;
  if (parent?.type === "MemberExpression") return BLIND_MEMBERS[part].test(memberName(parent) ?? "");
  const call = callReceiving(use);
  return call ? MATCHERS.test(calleeName(call) ?? "") : isValueDiscarded(use);
}
