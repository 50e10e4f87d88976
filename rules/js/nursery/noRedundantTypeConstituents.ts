import { declareLintRule, textOf } from "ecotone";
import { type Node, type Type, type TypeFlag, type Types, typed } from "ecotone/js";
import { type Compound, constituentsOf, isGroup, needsResolving, nounFor } from "../shared/constituents.js";

/**
 * Disallow a member of a union or an intersection that does nothing, or that makes the others do nothing.
 *
 * Such a type is wider or narrower than it looks.
 *
 * | In              | Swallows the others | Is swallowed                                       |
 * | --------------- | ------------------- | -------------------------------------------------- |
 * | A union         | `any`, `unknown`    | `never`, and a literal beside its primitive type   |
 * | An intersection | `any`, `never`      | `unknown`, and a primitive type beside its literal |
 *
 * A return type may list `never`, to show that the function can throw. Unlike Biome, the rule follows names to their
 * types, and one that cannot be resolved counts as `any`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * type Width = "auto" | string;
 * ```
 *
 * ```ts,expect_diagnostic
 * type Payload = unknown;
 * type Reply = Payload | null;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * type Width = "auto" | number;
 * type Color = "red" | (string & {});
 * ```
 */
export default declareLintRule({
  name: "noRedundantTypeConstituents",
  version: "next",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-redundant-type-constituents" }],
  query: typed("TSUnionType", "TSIntersectionType"),

  run({ node, types }) {
    if (isGroup(node)) return;
    const members = constituentsOf(node).map((member) => ({ member, kinds: kindsOf(member, types) }));
    const judge = node.type === "TSUnionType" ? judgeInUnion : judgeInIntersection;
    return members.length > 1 && members.flatMap((each) => judge(each, members, node) ?? []);
  },

  diagnostic({ node, types }, { member, effect, primitive }) {
    const name = `\`${textOf(member).replace(/\s+/g, " ")}\``;
    const noun = nounFor(node);
    if (effect === "swallowed") {
      const beside = primitive && (noun === "union" ? `\`${primitive}\`` : `a literal ${primitive}`);
      return {
        at: member,
        message: beside ? `${name} is redundant beside ${beside}.` : `${name} adds nothing to this ${noun}.`,
        why: "The type accepts other values than it seems to list.",
        help: "Remove it, or mend the member that makes it redundant.",
      };
    }
    const isUnresolved = needsResolving(member) && types.isUnresolved(member);
    return {
      at: member,
      message: `${name} ${isUnresolved ? "is unresolved, so it acts as `any` and " : ""}swallows the rest of this ${noun}.`,
      why: "The other members have no effect on the type.",
      help: isUnresolved ? "See that its declaration can be found." : "Remove either it or the other members.",
    };
  },
});

type Primitive = "bigint" | "boolean" | "number" | "string";
type Kind = Primitive | `${Primitive} literal` | "any" | "never" | "unknown" | "other";

interface Member {
  readonly member: Node;
  /** One for each alternative, where it stands for a union. */
  readonly kinds: readonly Kind[];
}

interface Redundancy {
  readonly member: Node;
  readonly effect: "swallows" | "swallowed";
  readonly primitive?: Primitive;
}

const PRIMITIVES: readonly Primitive[] = ["bigint", "boolean", "number", "string"];

function judgeInUnion({ member, kinds }: Member, all: readonly Member[], union: Compound): Redundancy | undefined {
  if (kinds.includes("any") || kinds.includes("unknown")) return { member, effect: "swallows" };
  if (kinds.includes("never")) return isReturnType(union) ? undefined : { member, effect: "swallowed" };
  const primitive = PRIMITIVES.find(
    (each) => kinds.includes(`${each} literal`) && all.some((other) => other.kinds.includes(each)),
  );
  return primitive && { member, effect: "swallowed", primitive };
}

function judgeInIntersection({ member, kinds }: Member, all: readonly Member[]): Redundancy | undefined {
  const isOnly = (kind: Kind, among = kinds): boolean => among.every((each) => each === kind);
  if (kinds.includes("any") || isOnly("never")) return { member, effect: "swallows" };
  if (kinds.includes("unknown")) return { member, effect: "swallowed" };
  const primitive = PRIMITIVES.find(
    (each) => isOnly(each) && all.some((other) => isOnly(`${each} literal`, other.kinds)),
  );
  return primitive && { member, effect: "swallowed", primitive };
}

function isReturnType({ parent }: Compound): boolean {
  return parent.type === "TSTypeAnnotation" && "returnType" in parent.parent;
}

const KINDS_BY_KEYWORD: Partial<Record<Node["type"], Kind>> = {
  TSAnyKeyword: "any",
  TSBigIntKeyword: "bigint",
  TSBooleanKeyword: "boolean",
  TSNeverKeyword: "never",
  TSNumberKeyword: "number",
  TSStringKeyword: "string",
  TSUnknownKeyword: "unknown",
};

const KINDS_BY_FLAG: readonly (readonly [TypeFlag, Kind])[] = [
  ["EnumLike", "other"],
  ["Any", "any"],
  ["BigInt", "bigint"],
  ["BigIntLiteral", "bigint literal"],
  ["Boolean", "boolean"],
  ["BooleanLiteral", "boolean literal"],
  ["Never", "never"],
  ["Number", "number"],
  ["NumberLiteral", "number literal"],
  ["String", "string"],
  ["StringLiteral", "string literal"],
  ["TemplateLiteral", "string literal"],
  ["Unknown", "unknown"],
];

function kindsOf(node: Node, types: Types): Kind[] {
  if (node.type === "TSUnionType") return node.types.flatMap((each) => kindsOf(each, types));
  if (node.type === "TSLiteralType") return [kindOfLiteral(node.literal)];
  return needsResolving(node) ? kindsOfType(types.typeOf(node), types) : [KINDS_BY_KEYWORD[node.type] ?? "other"];
}

function kindOfLiteral(literal: Node): Kind {
  if (literal.type === "UnaryExpression") return kindOfLiteral(literal.argument);
  return literal.type === "Literal" ? `${typeof literal.value as Primitive} literal` : "string literal";
}

function kindsOfType(type: Type, types: Types): Kind[] {
  const kind = KINDS_BY_FLAG.find(([flag]) => types.is(type, flag))?.[1];
  return !kind && type.isUnionType() ? type.getTypes().flatMap((each) => kindsOfType(each, types)) : [kind ?? "other"];
}
