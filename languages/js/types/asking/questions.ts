import type { Node as CheckerNode, Expression } from "typescript/ast";
import type { APIRequestGenerator, Checker, Symbol as CheckerSymbol, Signature, Type } from "typescript/sync";
import { typescript } from "../compiler.js";

/** The requests that lead to an answer, which `api.batch` sends along with those of other steps. */
export type Steps<Answer> = APIRequestGenerator<Answer>;

/** Something to ask the checker about many subjects at once. */
export interface Question<Subject, Answer> {
  /** Whether it makes sense for a subject that no rule has asked about. */
  readonly suits?: (subject: Subject) => boolean;
  readonly ask: (subjects: readonly Subject[], checker: Checker) => Steps<readonly Answer[]>;
  /** The types in an answer, about which more questions may follow. */
  readonly typesIn?: (answer: Answer) => readonly Type[];
}

const itself = (type: Type | undefined): Type[] => (type ? [type] : []);
const themselves = (types: readonly Type[]): readonly Type[] => types;
const hasFlags = (type: Type, flags: "Object" | "Intersection" | "Instantiable"): boolean =>
  (type.flags & typescript().TypeFlags[flags]) !== 0;
const isStructured = (type: Type): boolean => hasFlags(type, "Object") || hasFlags(type, "Intersection");

export const TYPE: Question<CheckerNode, Type> = {
  ask: (nodes, checker) => checker.getTypeAtLocation.gen(nodes),
  typesIn: itself,
};

export const EXPECTED_TYPE: Question<CheckerNode, Type | undefined> = {
  ask: each((node, checker) => checker.getContextualType.gen(node as Expression)),
  typesIn: itself,
};

export const DECLARED_TYPE: Question<CheckerNode, Type | undefined> = {
  ask: each(function* (node, checker) {
    const symbol = yield* checker.getSymbolAtLocation.gen(node);
    return symbol && (yield* checker.getTypeOfSymbol.gen(symbol));
  }),
  typesIn: itself,
};

export const RESOLVED_SIGNATURE: Question<CheckerNode, Signature> = {
  ask: each((node, checker) => checker.getResolvedSignature.gen(node)),
};

export const OWN_SIGNATURE: Question<CheckerNode, Signature> = {
  ask: each((node, checker) => checker.getSignatureFromDeclaration.gen(node)),
};

export const BASES: Question<Type, readonly Type[]> = {
  suits: (type) => type.isClassOrInterface(),
  ask: each(function* (type, checker) {
    return type.isClassOrInterface() ? yield* checker.getBaseTypes.gen(type) : [];
  }),
  typesIn: themselves,
};

export const CONSTITUENTS: Question<Type, readonly Type[]> = {
  suits: (type) => type.isUnionType() || type.isIntersectionType(),
  ask: each(function* (type) {
    return type.isUnionType() || type.isIntersectionType() ? yield* type.getTypes.gen() : [];
  }),
  typesIn: themselves,
};

export const CONSTRAINT: Question<Type, Type | undefined> = {
  suits: (type) => hasFlags(type, "Instantiable"),
  ask: each((type, checker) => checker.getBaseConstraintOfType.gen(type)),
  typesIn: itself,
};

export const AWAITED: Question<Type, Type | undefined> = {
  ask: each((type, checker) => checker.getAwaitedType.gen(type)),
  typesIn: itself,
};

export const WIDENED: Question<Type, Type> = {
  ask: each((type, checker) => checker.getBaseTypeOfLiteralType.gen(type)),
};

export const TYPE_ARGUMENTS: Question<Type, readonly Type[]> = {
  suits: (type) => type.isTypeReference(),
  ask: each(function* (type, checker) {
    return type.isTypeReference() ? yield* checker.getTypeArguments.gen(type) : [];
  }),
  typesIn: themselves,
};

export const SYMBOL: Question<Type, CheckerSymbol | undefined> = {
  suits: isStructured,
  ask: each((type) => type.getSymbol.gen()),
};

export const CALL_SIGNATURES: Question<Type, readonly Signature[]> = {
  suits: isStructured,
  ask: each((type) => type.getCallSignatures.gen()),
};

export const RETURN_TYPES: Question<Type, readonly Type[]> = {
  suits: isStructured,
  ask: each(function* (type) {
    const signatures = yield* type.getCallSignatures.gen();
    return yield* typescript().all(...signatures.map((signature) => signature.getReturnType.gen()));
  }),
  typesIn: themselves,
};

const PROPERTIES = new Map<string, Question<Type, CheckerSymbol | undefined>>();

export function propertyNamed(name: string): Question<Type, CheckerSymbol | undefined> {
  const question = PROPERTIES.get(name) ?? {
    suits: isStructured,
    ask: each((type, checker) => checker.getPropertyOfType.gen(type, name)),
  };
  PROPERTIES.set(name, question);
  return question;
}

function each<Subject, Answer>(
  askOne: (subject: Subject, checker: Checker) => Steps<Answer>,
): Question<Subject, Answer>["ask"] {
  return function* (subjects, checker) {
    return yield* typescript().all(...subjects.map((subject) => askOne(subject, checker)));
  };
}
