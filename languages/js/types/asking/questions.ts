import type { Node as CheckerNode, Expression } from "typescript/ast";
import type { APIRequest } from "typescript/proto";
import type { APIRequestGenerator, Checker, Symbol as CheckerSymbol, Signature, Type } from "typescript/sync";
import { typescript } from "../compiler.js";
import type { CompilerTree } from "./tree.js";

/** The requests that lead to an answer, which `api.batch` sends along with those of other steps. */
export type Steps<Answer> = APIRequestGenerator<Answer>;

/** Something to ask the checker about many subjects at once. */
export interface Question<Answer> {
  /** The types in an answer, about which more questions may follow. */
  readonly typesIn?: (answer: Answer) => readonly Type[];
}

export interface NodeQuestion<Answer> extends Question<Answer> {
  readonly ask: (rows: readonly number[], tree: CompilerTree, checker: Checker) => Steps<readonly Answer[]>;
}

export interface TypeQuestion<Answer> extends Question<Answer> {
  /** Whether it makes sense for a type that no rule has asked about. */
  readonly suits?: (type: Type) => boolean;
  readonly ask: (types: readonly Type[], checker: Checker) => Steps<readonly Answer[]>;
}

const itself = (type: Type | undefined): Type[] => (type ? [type] : []);
const themselves = (types: readonly Type[]): readonly Type[] => types;
const hasFlags = (type: Type, flags: "Object" | "Intersection" | "Instantiable"): boolean =>
  (type.flags & typescript().TypeFlags[flags]) !== 0;
const isStructured = (type: Type): boolean => hasFlags(type, "Object") || hasFlags(type, "Intersection");

export const TYPE: NodeQuestion<Type> = {
  ask: (rows, tree, checker) =>
    typesAt(
      rows.map((row) => tree.handleOf(row)),
      checker,
    ),
  typesIn: itself,
};

export const EXPECTED_TYPE: NodeQuestion<Type | undefined> = {
  ask: eachNode((node, checker) => checker.getContextualType.gen(node as Expression)),
  typesIn: itself,
};

export const DECLARED_TYPE: NodeQuestion<Type | undefined> = {
  ask: eachNode(function* (node, checker) {
    const symbol = yield* checker.getSymbolAtLocation.gen(node);
    return symbol && (yield* checker.getTypeOfSymbol.gen(symbol));
  }),
  typesIn: itself,
};

export const RESOLVED_SIGNATURE: NodeQuestion<Signature> = {
  ask: eachNode((node, checker) => checker.getResolvedSignature.gen(node)),
};

export const OWN_SIGNATURE: NodeQuestion<Signature> = {
  ask: eachNode((node, checker) => checker.getSignatureFromDeclaration.gen(node)),
};

export const BASES: TypeQuestion<readonly Type[]> = {
  suits: (type) => type.isClassOrInterface(),
  ask: each(function* (type, checker) {
    return type.isClassOrInterface() ? yield* checker.getBaseTypes.gen(type) : [];
  }),
  typesIn: themselves,
};

export const CONSTITUENTS: TypeQuestion<readonly Type[]> = {
  suits: (type) => type.isUnionType() || type.isIntersectionType(),
  ask: each(function* (type) {
    return type.isUnionType() || type.isIntersectionType() ? yield* type.getTypes.gen() : [];
  }),
  typesIn: themselves,
};

export const CONSTRAINT: TypeQuestion<Type | undefined> = {
  suits: (type) => hasFlags(type, "Instantiable"),
  ask: each((type, checker) => checker.getBaseConstraintOfType.gen(type)),
  typesIn: itself,
};

export const AWAITED: TypeQuestion<Type | undefined> = {
  ask: each((type, checker) => checker.getAwaitedType.gen(type)),
  typesIn: itself,
};

export const WIDENED: TypeQuestion<Type> = {
  ask: each((type, checker) => checker.getBaseTypeOfLiteralType.gen(type)),
};

export const TYPE_ARGUMENTS: TypeQuestion<readonly Type[]> = {
  suits: (type) => type.isTypeReference(),
  ask: each(function* (type, checker) {
    return type.isTypeReference() ? yield* checker.getTypeArguments.gen(type) : [];
  }),
  typesIn: themselves,
};

export const SYMBOL: TypeQuestion<CheckerSymbol | undefined> = {
  suits: isStructured,
  ask: each((type) => type.getSymbol.gen()),
};

export const CALL_SIGNATURES: TypeQuestion<readonly Signature[]> = {
  suits: isStructured,
  ask: each((type) => type.getCallSignatures.gen()),
};

export const RETURN_TYPES: TypeQuestion<readonly Type[]> = {
  suits: isStructured,
  ask: each(function* (type) {
    const signatures = yield* type.getCallSignatures.gen();
    return yield* typescript().all(...signatures.map((signature) => signature.getReturnType.gen()));
  }),
  typesIn: themselves,
};

const PROPERTIES = new Map<string, TypeQuestion<CheckerSymbol | undefined>>();

export function propertyNamed(name: string): TypeQuestion<CheckerSymbol | undefined> {
  const question = PROPERTIES.get(name) ?? {
    suits: isStructured,
    ask: each((type, checker) => checker.getPropertyOfType.gen(type, name)),
  };
  PROPERTIES.set(name, question);
  return question;
}

/** `getTypeAtLocation` for nodes that have no objects, in a single request. */
export function* typesAt(locations: readonly string[], checker: Checker): Steps<Type[]> {
  const steps = checker.getTypeAtLocation.gen([]);
  const request = steps.next().value as APIRequest & { method: "getTypeAtLocations" };
  return steps.next(yield { ...request, params: { ...request.params, locations } }).value as Type[];
}

function each<Answer>(askOne: (type: Type, checker: Checker) => Steps<Answer>): TypeQuestion<Answer>["ask"] {
  return function* (types, checker) {
    return yield* typescript().all(...types.map((type) => askOne(type, checker)));
  };
}

function eachNode<Answer>(askOne: (node: CheckerNode, checker: Checker) => Steps<Answer>): NodeQuestion<Answer>["ask"] {
  return function* (rows, tree, checker) {
    return yield* typescript().all(...rows.map((row) => askOne(tree.nodeAt(row), checker)));
  };
}
