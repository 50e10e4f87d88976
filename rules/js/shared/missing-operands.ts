import type { CallExpression, Type, Types } from "ecotone/js";

type Signature = ReturnType<Type["getCallSignatures"]>[number];

const ancestries = new WeakMap<Type, readonly Type[]>();
const instances = new WeakMap<Type, boolean>();
const assertedIndexes = new WeakMap<Signature, number | undefined>();

/** The type, and the classes and interfaces that it derives from. */
export function ancestryOf(type: Type): readonly Type[] {
  return remembered(ancestries, type, () => {
    const target = type.isTypeReference() ? type.getTarget() : type;
    const bases = (target.isClassOrInterface() && target.getBaseTypes()) || [];
    return [...new Set([type, ...bases.flatMap(ancestryOf)])];
  });
}

/** Whether the type's name is also that of something to call with `new`: a class, or a pair such as `Date`. */
export function hasConstructor(type: Type, types: Types): boolean {
  return remembered(instances, type, () => {
    const symbol = type.getSymbol();
    if (!symbol?.valueDeclaration) return false;
    return types.signaturesOf(types.checker.getTypeOfSymbol(symbol), "new").length > 0;
  });
}

/** The position of the parameter that the called function `asserts` to be truthy. */
export function assertedIndexOf(call: CallExpression, types: Types): number | undefined {
  const indexIn = (signature: Signature): number | undefined =>
    remembered(assertedIndexes, signature, () => {
      const predicate = types.checker.getTypePredicateOfSignature(signature);
      // Of the predicates about a parameter, only `asserts value` names no type.
      return predicate?.type ? undefined : predicate?.parameterIndex;
    });
  const signatures = types
    .membersOf(call.callee)
    .flatMap((member) => (types.is(member, "Object", "Intersection") ? member.getCallSignatures() : []));
  if (signatures.every((signature) => indexIn(signature) === undefined)) return undefined;
  return indexIn(types.checker.getResolvedSignature(types.checkerNodeOf(call)));
}

function remembered<Key extends object, Answer>(answers: WeakMap<Key, Answer>, key: Key, ask: () => Answer): Answer {
  if (!answers.has(key)) answers.set(key, ask());
  return answers.get(key) as Answer;
}
