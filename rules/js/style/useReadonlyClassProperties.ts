import { contains, declareLintRule, defineService, groupBy, insertBefore } from "ecotone";
import {
  ast,
  boundNames,
  closest,
  enclosingFunction,
  fileOf,
  isAmbient,
  isAssignmentTarget,
  isIdentifier,
  isNullLiteral,
  isOfType,
  isRegexLiteral,
  isSameNode,
  type JsFile,
  keyName,
  type MemberExpression,
  memberName,
  methodOf,
  type Node,
  type NodeOf,
  semanticModel,
  thisOwner,
} from "ecotone/js";
import { useReadonlyClassPropertiesOptions } from "../../../rule-options/generated.js";
import { countsAsTypeScript } from "../shared/blind-spots.js";

/**
 * Mark private properties that never change as `readonly`.
 *
 * The compiler then keeps them so. The constructor may still assign to an instance's.
 *
 * The fix is unsafe because the property may be changed in a way that the rule does not see. There is none
 * where `readonly` would narrow the type to the initial value, while the class gives the property another value or
 * compares it with one.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * class Till { private rate = 2; }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * class Till { private readonly rate = 2; }
 * ```
 */
export default declareLintRule({
  name: "useReadonlyClassProperties",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-readonly" }],
  options: useReadonlyClassPropertiesOptions,
  query: ast("ClassBody"),

  run({ node, file, options }) {
    if (!countsAsTypeScript(file) || isAmbient(node)) return;
    const fields = node.body
      .flatMap(fieldsOf)
      .filter(
        ({ member, key }) =>
          !member.readonly &&
          (options.checkAllProperties || member.accessibility === "private" || key.type === "PrivateIdentifier"),
      );
    if (fields.length === 0) return;
    const changed = new Set(
      file
        .nodesIn(node, "MemberExpression")
        .filter((access) => isChanged(access) && mayBelongTo(access, node))
        .flatMap((access) => {
          const name = memberName(access);
          return isInitializing(access, node) ? [`static ${name}`] : [`static ${name}`, name];
        }),
    );
    for (const access of staticAccessesOf(node)) {
      if (!contains(node, access) && isChanged(access)) changed.add(`static ${memberName(access)}`);
    }
    return fields.filter(
      ({ member, name }) => name !== undefined && !changed.has(member.static ? `static ${name}` : name),
    );
  },

  diagnostic: (_ctx, { key, name }) => ({
    at: key,
    message: `\`${name}\` never changes, and is not \`readonly\`.`,
    why: "With `readonly`, readers know it and the compiler keeps it so.",
    help: "Give it a type, and add `readonly`.",
  }),

  action({ node, get }, { member, key, name }) {
    const value = narrowingValueOf(member);
    const accesses = get(accessesByClass).get(node)?.get(name) ?? [];
    if (value && accesses.some((access) => mayBelongTo(access, node) && meetsOtherValue(access, value))) return;
    return { message: "Add `readonly`.", edits: [insertBefore(key, "readonly ")] };
  },
});

interface Field {
  readonly member: NodeOf<"PropertyDefinition" | "TSParameterProperty">;
  readonly key: Node;
  readonly name: string | undefined;
}

function fieldsOf(member: Node): Field[] {
  if (member.type === "PropertyDefinition")
    return member.computed || member.declare ? [] : [{ member, key: member.key, name: keyName(member) }];
  if (member.type !== "MethodDefinition" || member.kind !== "constructor") return [];
  return member.value.params.flatMap((parameter) => {
    const [key] = boundNames(parameter);
    return key && parameter.type === "TSParameterProperty" ? [{ member: parameter, key, name: key.name }] : [];
  });
}

/** Not when the object is the `this` of another class, or a variable that is declared to have another type. */
function mayBelongTo({ object, property }: MemberExpression, body: NodeOf<"ClassBody">): boolean {
  if (object.type === "ThisExpression") return closest(thisOwner(object), "ClassBody") === body;
  if (property.type === "PrivateIdentifier") return true;
  const type = fileOf(body).get(semanticModel).bindingOf(object)?.identifier.typeAnnotation?.typeAnnotation;
  const name = isIdentifier(body.parent.id) ? body.parent.id.name : undefined;
  return type?.type !== "TSTypeReference" || (name !== undefined && isIdentifier(type.typeName, name));
}

/** The accesses such as `Till.count`, anywhere in the file. */
function staticAccessesOf({ parent: { id } }: NodeOf<"ClassBody">): MemberExpression[] {
  const references = (id && fileOf(id).get(semanticModel).bindingOf(id)?.references) ?? [];
  return references.flatMap(({ identifier }) => {
    const { parent } = identifier;
    return parent.type === "MemberExpression" && parent.object === identifier ? [parent] : [];
  });
}

function isChanged(access: MemberExpression): boolean {
  return (
    isAssignmentTarget(access) || (access.parent.type === "UnaryExpression" && access.parent.operator === "delete")
  );
}

/** Whether `access` is on `this`, directly in the constructor of `body`. */
function isInitializing(access: MemberExpression, body: Node): boolean {
  const fn = enclosingFunction(access);
  const method = fn && methodOf(fn);
  return access.object.type === "ThisExpression" && method?.kind === "constructor" && method.parent === body;
}

/** Without an annotation, a `readonly` property has the type of its very value: `"off"` rather than `string`. */
function narrowingValueOf(member: Field["member"]): Node | null {
  const value = member.type === "PropertyDefinition" && !member.typeAnnotation ? member.value : null;
  return mayHaveLiteralType(value) ? value : null;
}

function mayHaveLiteralType(value: Node | null): boolean {
  if (value?.type === "Literal") return !isRegexLiteral(value) && !isNullLiteral(value);
  if (value?.type === "ConditionalExpression") return [value.consequent, value.alternate].some(mayHaveLiteralType);
  if (value?.type === "TSSatisfiesExpression") return mayHaveLiteralType(value.expression);
  return isOfType(value, "Identifier", "MemberExpression", "TemplateLiteral", "UnaryExpression");
}

const accessesByClass = defineService(function accessesByClass(file: JsFile) {
  return new Map(
    file.nodes("ClassBody").map((body) => [body, groupBy(file.nodesIn(body, "MemberExpression"), memberName)]),
  );
});

/** Whether the property is given, or compared with, something other than `value`. */
function meetsOtherValue(access: MemberExpression, value: Node): boolean {
  const { parent } = access;
  if (parent.type === "AssignmentExpression" && parent.operator === "=" && parent.left === access)
    return !isSameNode(parent.right, value);
  if (parent.type === "BinaryExpression" && /^[=!]=/.test(parent.operator))
    return !isSameNode(parent.left === access ? parent.right : parent.left, value);
  return parent.type === "SwitchStatement" || isChanged(access);
}
