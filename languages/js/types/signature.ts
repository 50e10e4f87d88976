import type { Checker, Signature, Type, TypePredicate } from "typescript/sync";

/** One way to call a function or a constructor. */
export class TypeSignature {
  readonly #signature: Signature;
  readonly #checker: Checker;
  readonly #typesAt: Type[] = [];
  #parameterTypes: readonly Type[] | undefined;
  #predicate: readonly [TypePredicate | undefined] | undefined;

  /** @internal */
  constructor(signature: Signature, checker: Checker) {
    this.#signature = signature;
    this.#checker = checker;
  }

  get returnType(): Type {
    return this.#signature.getReturnType();
  }

  /** As they are declared, without `this`. That of a rest parameter is an array or a tuple. */
  get parameterTypes(): readonly Type[] {
    this.#parameterTypes ??=
      this.#signature.parameters.length > 0 ? this.#checker.getTypeOfSymbol(this.#signature.getParameters()) : [];
    return this.#parameterTypes;
  }

  get hasRestParameter(): boolean {
    return this.#signature.hasRestParameter;
  }

  /** Whether it declares type parameters, which a call has yet to fill in. */
  get isGeneric(): boolean {
    return (this.#signature.typeParameters?.length ?? 0) > 0;
  }

  /** The type of a declared `this` parameter. */
  get thisType(): Type | undefined {
    const parameter = this.#signature.getThisParameter();
    return parameter && this.#checker.getTypeOfSymbol(parameter);
  }

  /** What a call proves, where the return type is `value is T`, `asserts value is T` or `asserts value`. */
  get predicate(): { readonly parameterIndex: number | undefined; readonly type: Type | undefined } | undefined {
    this.#predicate ??= [this.#checker.getTypePredicateOfSignature(this.#signature)];
    return this.#predicate[0];
  }

  /** What the argument at `index` must be, be it for a parameter or for a rest parameter. `undefined` past the last. */
  argumentTypeAt(index: number): Type | undefined {
    if (index >= this.#signature.parameters.length && !this.hasRestParameter) return undefined;
    this.#typesAt[index] ??= this.#signature.getTypeParameterAtPosition(index);
    return this.#typesAt[index];
  }
}
