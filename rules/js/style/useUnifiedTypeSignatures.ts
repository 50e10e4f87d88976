import {
  declareLintRule,
  type Edit,
  groupBy,
  indentationOf,
  insertAfter,
  insertBefore,
  type Range,
  removeWithSpace,
  replace,
  span,
  textOf,
} from "ecotone";
import {
  commentsBefore,
  fileOf,
  isIdentifier,
  isOfType,
  isSameNode,
  keyName,
  type Node,
  type NodeOf,
  previousSibling,
  removeStatement,
  selecting,
} from "ecotone/js";
import { useUnifiedTypeSignaturesOptions } from "../../../rule-options/generated.js";
import { isOptionalParameter } from "../shared/parameters.js";

/**
 * Disallow overloads that one signature could replace.
 *
 * A union or an optional parameter is shorter, and also accepts an argument that may be either type.
 *
 * The fix is unsafe because overloads are tried in order, and a parameter's name is lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Shelf { take(at: number): Book; take(at: string): Book }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Shelf { take(at: number | string): Book }
 * ```
 */
export default declareLintRule({
  name: "useUnifiedTypeSignatures",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/unified-signatures" }],
  options: useUnifiedTypeSignaturesOptions,
  query: selecting((file) =>
    [
      ...groupBy(
        file.nodes(...SIGNATURES).filter((each) => !isExportedAmbient(each)),
        overloadKey,
      ).values(),
    ]
      .flatMap(adjacentRuns)
      .flatMap((overloads) =>
        overloads[0] && overloads.length > 1 ? [{ ...span(overloads[0], overloads[0]), overloads }] : [],
      ),
  ),

  run({ node: { overloads }, options }) {
    const alike = groupBy(overloads, typesKey);
    for (const first of overloads) {
      for (const second of alike.get(typesKey(first)) ?? []) {
        if (second.start <= first.start || !differOnlyInParameters(first, second)) continue;
        if (options.ignoreDifferentJsDoc && docsOf(first) !== docsOf(second)) continue;
        if (options.ignoreDifferentlyNamedParameters && haveDifferentNames(first, second)) continue;
        const merger = mergerOf(first, second) ?? mergerOf(second, first);
        if (merger) return merger;
      }
    }
  },

  diagnostic: (_ctx, { removed }) => ({
    at: statementOf(removed),
    message: "This overload can be merged with another.",
    why: "One signature is shorter, and accepts an argument that may be either type.",
    help: "Use a union or an optional parameter.",
  }),

  action({ file }, { removed, kept, edits }) {
    const target = statementOf(kept);
    const docs = docCommentsOf(removed);
    const moved = docs.map((each) => `${file.slice(each)}\n${indentationOf(target)}`).join("");
    return {
      message: "Merge the two.",
      edits: [
        ...docs.map((each) => removeWithSpace(file, each)),
        removeStatement(statementOf(removed)),
        insertBefore(docCommentsOf(kept)[0] ?? target, moved),
        ...edits,
      ],
    };
  },
});

const SIGNATURES = [
  "TSDeclareFunction",
  "TSEmptyBodyFunctionExpression",
  "TSMethodSignature",
  "TSCallSignatureDeclaration",
  "TSConstructSignatureDeclaration",
] as const;

type Signature = NodeOf<(typeof SIGNATURES)[number]>;

interface Merger {
  readonly removed: Signature;
  readonly kept: Signature;
  /** What makes `kept` cover `removed`. */
  readonly edits: Edit[];
}

/** Biome does not compare the overloads of an `export declare function`. */
function isExportedAmbient(signature: Signature): boolean {
  return (
    signature.type === "TSDeclareFunction" && signature.declare && signature.parent.type === "ExportNamedDeclaration"
  );
}

/** The member or statement that holds a signature. */
function statementOf(signature: Signature): Node {
  const { parent } = signature;
  return signature.type === "TSEmptyBodyFunctionExpression" || parent.type.startsWith("Export") ? parent : signature;
}

/** Biome compares overloads only while nothing else stands between them. */
function adjacentRuns(overloads: readonly Signature[]): Signature[][] {
  const runs: Signature[][] = [];
  for (const [index, signature] of overloads.entries()) {
    const previous = overloads[index - 1];
    if (!previous || previousSibling(statementOf(signature)) !== statementOf(previous)) runs.push([]);
    runs.at(-1)?.push(signature);
  }
  return runs;
}

/** Equal for the signatures of one function. */
function overloadKey(signature: Signature): string {
  const statement = statementOf(signature);
  const named = signature.type === "TSEmptyBodyFunctionExpression" ? statement : signature;
  const name =
    "key" in named ? (keyName(named) ?? `[${textOf(named.key)}]`) : "id" in signature ? signature.id?.name : "";
  const isAccessor = "kind" in named && (named.kind === "get" || named.kind === "set");
  const modifiers = [
    "static" in named && named.static,
    "accessibility" in named && named.accessibility,
    "optional" in named && named.optional,
  ];
  return [statement.parent?.start, statement.parent?.type, isAccessor && statement.start, name, ...modifiers].join();
}

/** Cheap, and equal for signatures with one return type, so that only those need comparing. */
function typesKey({ returnType }: Signature): string {
  return returnType ? textOf(returnType).replace(/\W/g, "") : "";
}

function differOnlyInParameters(first: Signature, second: Signature): boolean {
  return (
    statementOf(first).type === statementOf(second).type &&
    isSameOrAbsent(first.returnType, second.returnType) &&
    isSameOrAbsent(first.typeParameters, second.typeParameters)
  );
}

function isSameOrAbsent(left: Node | null | undefined, right: Node | null | undefined): boolean {
  return left && right ? isSameNode(left, right) : !left && !right;
}

function docCommentsOf(signature: Signature): Range[] {
  const file = fileOf(signature);
  return commentsBefore(statementOf(signature)).filter((each) => /^\/\*\*[^*]/.test(file.slice(each)));
}

function docsOf(signature: Signature): string {
  return docCommentsOf(signature)
    .map((each) => fileOf(signature).slice(each))
    .join();
}

function haveDifferentNames(first: Signature, second: Signature): boolean {
  return first.params.some((one, index) => {
    const other = second.params[index];
    return isIdentifier(one) && isIdentifier(other) && one.name !== other.name;
  });
}

/** How `kept` can be widened to cover `removed`: by one union or by one more optional parameter. */
function mergerOf(removed: Signature, kept: Signature): Merger | undefined {
  const shared: readonly Node[] = removed.params;
  const [added, ...rest] = kept.params.slice(shared.length);
  if (shared.length > kept.params.length || isIdentifier(added, "this") || !rest.every(mayBeOmitted)) return undefined;
  const edits: Edit[] = [];
  let mayDiffer = !added;
  for (const [index, other] of kept.params.entries()) {
    const one = shared[index];
    if (one && isOptionalParameter(other) && !isOptionalParameter(one)) return undefined;
    const type = typeOf(other);
    if (!mayBeOmitted(other) && (!one || isOptionalParameter(one)))
      edits.push(type?.parent ? insertBefore(type.parent, "?") : insertAfter(other, "?"));
    if (!one || haveSameType(one, other)) continue;
    const alternative = typeOf(one);
    if (!mayDiffer || !type || !alternative || isOptionalParameter(one) !== isOptionalParameter(other))
      return undefined;
    if (
      one.type === "RestElement" ||
      other.type === "RestElement" ||
      isIdentifier(one, "this") !== isIdentifier(other, "this")
    )
      return undefined;
    if (!isSameNode(type, alternative)) edits.push(replace(type, `${unionMember(type)} | ${unionMember(alternative)}`));
    mayDiffer = false;
  }
  return { removed, kept, edits };
}

function mayBeOmitted(parameter: Node): boolean {
  return parameter.type === "RestElement" || isOptionalParameter(parameter);
}

function typeOf(parameter: Node): Node | undefined {
  const annotation = "typeAnnotation" in parameter ? parameter.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

function haveSameType(one: Node, other: Node): boolean {
  if (
    (one.type === "RestElement") !== (other.type === "RestElement") ||
    isIdentifier(one, "this") !== isIdentifier(other, "this")
  )
    return false;
  return isSameOrAbsent(typeOf(one), typeOf(other));
}

function unionMember(type: Node): string {
  const text = textOf(type).replace(/^\|\s*/, "");
  return isOfType(type, "TSFunctionType", "TSConstructorType", "TSConditionalType") ? `(${text})` : text;
}
