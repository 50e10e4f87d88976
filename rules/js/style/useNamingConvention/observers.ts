import { defineService } from "ecotone";
import {
  type Binding,
  type Declaration,
  isAssignmentTarget,
  isFunction,
  isOfType,
  type JsFile,
  keyName,
  memberName,
  methodOf,
  type Node,
  type Reference,
  semanticModel,
  thisOwner,
  unwrap,
} from "ecotone/js";
import { isDecorated } from "../../shared/decorator-metadata.js";
import { mergingOfTypeParameter } from "../../shared/merging.js";
import { mayBeGlobalScript } from "../../shared/module-kind.js";

/** Whether something that a rename does not reach may depend on the name. */
export function mayBeObserved(binding: Binding, declaration: Declaration, file: JsFile): boolean {
  if (binding.scope.kind === "module" && mayBeGlobalScript(file)) return true;
  if (file.get(semanticModel).globals.has("eval") || file.nodes("WithStatement").length > 0) return true;
  // In JavaScript, doc comments hold the types, and refer to parameters and classes by name.
  if (!file.dialect.isTypeScript && file.get(wordsInDocTags).has(binding.name)) return true;
  return mergingOfTypeParameter(declaration) !== "none" || mayHaveNameRead(binding, declaration, file);
}

const wordsInDocTags = defineService(function wordsInDocTags(file: JsFile): ReadonlySet<string> {
  const docs = file.comments.filter(({ type, value }) => type === "Block" && value.startsWith("*"));
  return new Set(docs.flatMap(({ value }) => value.match(/@[\s\S]*/)?.[0].split(/[^\w$]+/) ?? []));
});

/** A function or class has its name as the property `name`. */
function mayHaveNameRead({ references }: Binding, { kind, node, identifier }: Declaration, file: JsFile): boolean {
  const value = kind === "function" || kind === "class" ? node : valueNamedBy(identifier);
  if (!value) return false;
  if (isDecorated(value)) return true;
  const { ofAnything, ofConstructor } = file.get(nameReads);
  const isConstructor = !isFunction(value) || references.some((use) => use.identifier.parent.type === "NewExpression");
  return (ofConstructor && isConstructor) || (ofAnything && references.some(handsOut));
}

/** The anonymous function or class that takes its name from a variable or a parameter. */
function valueNamedBy({ parent }: Node): Node | undefined {
  const given =
    parent?.type === "VariableDeclarator" ? parent.init : parent?.type === "AssignmentPattern" ? parent.right : null;
  const value = given && unwrap(given);
  return (isFunction(value) || value?.type === "ClassExpression") && !value.id ? value : undefined;
}

/** Whether the use does more than call the value, test against it, or take some other property. */
function handsOut({ identifier, isTypeOnly }: Reference): boolean {
  const { parent } = identifier;
  if (isTypeOnly || parent.type === "BinaryExpression") return false;
  if (parent.type === "MemberExpression") return /^(?:name|bind)$/.test(memberName(parent) ?? "name");
  return !isOfType(parent, "CallExpression", "NewExpression") || parent.callee !== identifier;
}

const nameReads = defineService(function nameReads(file: JsFile) {
  const reads = file
    .nodes("MemberExpression")
    .filter((each) => memberName(each) === "name" && !isAssignmentTarget(each));
  const isDestructured = file
    .nodes("ObjectPattern")
    .some(({ properties }) => properties.some((each) => keyName(each) === "name"));
  return {
    ofAnything: reads.length > 0 || isDestructured,
    ofConstructor: reads.some(({ object }) => isConstructorOfSomething(unwrap(object))),
  };
});

/** `value.constructor`, `new.target`, or `this` in a static member. */
function isConstructorOfSomething(node: Node): boolean {
  if (node.type !== "ThisExpression") return node.type === "MetaProperty" || memberName(node) === "constructor";
  const owner = thisOwner(node);
  const member = methodOf(owner) ?? owner;
  return member.type === "StaticBlock" || ("static" in member && member.static === true);
}
