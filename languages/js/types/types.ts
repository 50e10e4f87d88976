import type { Node as CheckerNode } from "typescript/ast";
import type { Checker, Signature, Type, TypeFlags } from "typescript/sync";
import type { Query } from "../../../analyzer/query.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile, NodeOf, NodeType } from "../file.js";
import type { AnyFunction } from "../functions.js";
import type { Node } from "../nodes.generated.js";
import { blankOutside } from "../parser/regions.js";
import { selectorOf, type WithModel } from "../queries.js";
import { semanticModel } from "../semantic/model.js";
import * as ask from "./asking/questions.js";
import { typescript } from "./compiler.js";
import { type KeywordType, typeOfKeyword } from "./keywords.js";
import { Memory } from "./memory.js";
import { originOfSymbol, type TypeOrigin } from "./origin.js";
import type { CheckedFile } from "./programs.js";
import { TypeProperty } from "./property.js";
import { openChecked } from "./reach/reach.js";
import { TypeSignature } from "./signature.js";

export type { Checker, KeywordType, Type, TypeOrigin, TypeProperty, TypeSignature };

/** A compiler option that `strict` stands for. */
export type StrictOption = "noImplicitAny" | "noImplicitThis" | "strictNullChecks" | "useUnknownInCatchVariables";

/** The name of one of the compiler's type flags: `Any`, `StringLike`, `Union` and so on. */
export type TypeFlag = keyof typeof TypeFlags;

/** What `typed` adds to the context. */
export interface WithTypes extends WithModel {
  readonly types: Types;
}

/** Like `semantic`, and adds `types`: what the TypeScript checker knows. It starts at the first question. */
export function typed<Kind extends NodeType>(...kinds: [Kind, ...Kind[]]): Query<NodeOf<Kind>, JsFile, WithTypes> {
  return { language: "js", spansFiles: true, select: selectorOf(kinds), provide: provideTypes };
}

function provideTypes(file: JsFile): WithTypes {
  return { model: file.get(semanticModel), types: file.get(fileTypes) };
}

/** The `types` of the `typed` query, for services and other queries. */
export const fileTypes = defineService(function types(file: JsFile): Types {
  return new Types(file);
});

/** The types of one file. Each question takes a node, or a type that an earlier answer gave. */
export class Types {
  readonly #file: JsFile;
  #opened: CheckedFile | undefined;

  /** @internal */
  constructor(file: JsFile) {
    this.#file = file;
  }

  /** The checker of the file's program, for whatever the helpers here do not cover. */
  get checker(): Checker {
    return this.#checked.project.checker;
  }

  /** The compiler's own node for `node`, to pass to `checker`. */
  checkerNodeOf(node: Node): CheckerNode {
    const { tree } = this.#checked.file;
    return tree.nodeAt(tree.find(node));
  }

  /** The type of exactly this node, narrowed as it is at that place. */
  typeOf(node: Node): Type {
    return this.#checked.file.aboutNode(ask.TYPE, node);
  }

  /** Asks for the types of many nodes in one round trip. Rules seldom need it, since questions are batched for them. */
  prefetch(nodes: readonly Node[]): void {
    if (nodes.length > 0) this.#checked.file.aboutNodes(ask.TYPE, nodes);
  }

  /** The type that the place of an expression asks for: a parameter's, an annotation's, a return type. */
  expectedTypeOf(node: Node): Type | undefined {
    return this.#checked.file.aboutNode(ask.EXPECTED_TYPE, node);
  }

  /** The type that a variable or a property was declared with, before any narrowing. */
  declaredTypeOf(node: Node): Type | undefined {
    return this.#checked.file.aboutNode(ask.DECLARED_TYPE, node);
  }

  /** Whether TypeScript lets a value of type `source` stand where `target` is asked for. */
  isAssignable(source: Node | Type | KeywordType, target: Node | Type | KeywordType): boolean {
    const [from, to] = [this.#typeFrom(source), this.#typeFrom(target)];
    return (
      from === to || ASSIGNABLE.of(to, () => new Memory()).of(from, () => this.checker.isTypeAssignableTo(from, to))
    );
  }

  /** What `await` makes of it. `undefined` where a `then` leads nowhere. */
  awaitedTypeOf(subject: Node | Type): Type | undefined {
    return this.#about(subject, ask.AWAITED);
  }

  /** The constraint of a type parameter, or of a type that rests on one. Any other type comes back as it is. */
  constraintOf(subject: Node | Type): Type {
    const type = this.#typeFrom(subject);
    if (!this.is(type, "Instantiable", "UnionOrIntersection")) return type;
    return this.#about(type, ask.CONSTRAINT) ?? type;
  }

  /** The type with each literal widened: `string` for `"a"`, and its enum for a member of one. */
  widenedTypeOf(subject: Node | Type): Type {
    return this.#about(subject, ask.WIDENED);
  }

  /** The type as TypeScript would write it. */
  textOf(subject: Node | Type): string {
    return this.checker.typeToString(this.#typeFrom(subject));
  }

  /** The members of a union, or else the type itself. A type parameter stands for its constraint. */
  membersOf(subject: Node | Type): readonly Type[] {
    const given = this.#typeFrom(subject);
    return MEMBERS.of(given, () => {
      if (given.isUnionType()) return this.#about(given, ask.CONSTITUENTS).flatMap((member) => this.membersOf(member));
      const constraint = this.is(given, "Instantiable") ? this.constraintOf(given) : given;
      return constraint === given ? [given] : this.membersOf(constraint);
    });
  }

  /** The parts of an intersection, or else the type itself. */
  partsOf(subject: Node | Type): readonly Type[] {
    const type = this.#typeFrom(subject);
    return type.isIntersectionType() ? this.#about(type, ask.CONSTITUENTS) : [type];
  }

  /** `K` and `V` for `Map<K, V>`, and the items of an array or a tuple. Empty for what is no such reference. */
  typeArgumentsOf(subject: Node | Type): readonly Type[] {
    const type = this.#typeFrom(subject);
    return type.isTypeReference() ? this.#about(type, ask.TYPE_ARGUMENTS) : [];
  }

  /** Whether the type itself has one of these flags. For a union's members, ask `mayBe`. */
  is(subject: Node | Type, ...flags: TypeFlag[]): boolean {
    const { flags: present } = this.#typeFrom(subject);
    return flags.some((flag) => (present & typescript().TypeFlags[flag]) !== 0);
  }

  /** Whether any member of the type has one of these flags. */
  mayBe(subject: Node | Type, ...flags: TypeFlag[]): boolean {
    return this.membersOf(subject).some((member) => this.is(member, ...flags));
  }

  /** Whether the checker cannot say what the value is: `any`, `unknown`, or an unconstrained type parameter. */
  isUnknown(subject: Node | Type): boolean {
    return this.mayBe(subject, "Any", "Unknown", "InstantiableNonPrimitive");
  }

  /** Whether it is `any` only because the checker could not resolve something, such as an import. */
  isUnresolved(subject: Node | Type): boolean {
    return this.#typeFrom(subject).isErrorType();
  }

  /** Whether the type names `null`, `undefined` or `void`. `any` does not. */
  isNullable(subject: Node | Type): boolean {
    return this.mayBe(subject, "Null", "Undefined", "Void");
  }

  /** Whether every member of the type is an array or a tuple, `null` and `undefined` aside. */
  isArray(subject: Node | Type): boolean {
    const members = this.membersOf(subject).filter((member) => !this.is(member, "Null", "Undefined"));
    return members.length > 0 && members.every((member) => this.#isArrayOrTuple(member));
  }

  /** The types of the items, for each member that is an array or a tuple. */
  elementTypesOf(subject: Node | Type): readonly Type[] {
    return this.membersOf(subject).flatMap((member) =>
      this.#isArrayOrTuple(member) ? this.typeArgumentsOf(member) : [],
    );
  }

  /** The properties that every value of the type has, inherited ones and those of a primitive's wrapper too. */
  propertiesOf(subject: Node | Type): readonly TypeProperty[] {
    const type = this.#typeFrom(subject);
    const { project } = this.#checked;
    return PROPERTIES.of(type, () => type.getApparentProperties().map((each) => new TypeProperty(each, project)));
  }

  /** One of those, by its name. Ask for `[iterator]` to get `Symbol.iterator`. */
  propertyOf(subject: Node | Type, name: string): TypeProperty | undefined {
    const type = this.#typeFrom(subject);
    const known = PROPERTIES_BY_NAME.of(type, () => new Map());
    if (!known.has(name)) known.set(name, this.#findProperty(type, name));
    return known.get(name);
  }

  /** The type of a property, from the first member that has it. */
  propertyTypeOf(subject: Node | Type, name: string | undefined): Type | undefined {
    for (const member of name === undefined ? [] : this.membersOf(subject)) {
      const type = this.propertyOf(member, name as string)?.type;
      if (type) return type;
    }
    return undefined;
  }

  /** Whether `await` may have something to wait for: some member has a `then` that takes a callback. */
  isThenable(subject: Node | Type): boolean {
    return this.membersOf(subject).some((member) => THENABLES.of(member, () => this.#hasThen(member)));
  }

  /** Whether some member is the class or interface `name`, or derives from it; with `packageName`, that package's. */
  mayBeInstanceOf(subject: Node | Type, name: string, packageName?: string): boolean {
    return this.membersOf(subject).some((member) =>
      this.#lineageOf(member).some((each) => each.name === name && (!packageName || each.packageName === packageName)),
    );
  }

  /** The type, and then the classes and interfaces that it derives from. */
  ancestryOf(subject: Node | Type): readonly Type[] {
    const type = this.#typeFrom(subject);
    return ANCESTRIES.of(type, () => {
      const target = type.isTypeReference() ? type.getTarget() : type;
      const bases = target.isClassOrInterface() ? this.#about(target, ask.BASES) : [];
      return [...new Set([type, ...bases.flatMap((base) => this.ancestryOf(base))])];
    });
  }

  /** Whether the type's name is also that of something to call with `new`: a class, or a pair such as `Date`. */
  hasConstructor(subject: Node | Type): boolean {
    const type = this.#typeFrom(subject);
    return CONSTRUCTED.of(type, () => {
      const symbol = this.#about(type, ask.SYMBOL);
      return !!symbol?.valueDeclaration && this.signaturesOf(this.checker.getTypeOfSymbol(symbol), "new").length > 0;
    });
  }

  /** What calling the value may return, over all of its members and overloads. Empty when it cannot be called. */
  returnTypesOf(subject: Node | Type): readonly Type[] {
    return this.#structuresOf(subject).flatMap((member) => this.#about(member, ask.RETURN_TYPES));
  }

  /** The ways to call the value, or with `"new"` to construct it, over all of its members and overloads. */
  signaturesOf(subject: Node | Type, kind: "call" | "new" = "call"): readonly TypeSignature[] {
    return this.#structuresOf(subject)
      .flatMap((member) =>
        kind === "call" ? this.#about(member, ask.CALL_SIGNATURES) : member.getConstructSignatures(),
      )
      .map((signature) => this.#signatureFrom(signature));
  }

  /** The overload that a call, a `new` or a tagged template uses, with its type parameters filled in. */
  resolvedSignatureOf(call: Node): TypeSignature | undefined {
    const signature = this.#checked.file.aboutNode(ask.RESOLVED_SIGNATURE, call);
    return this.checker.isUnknownSignature(signature) ? undefined : this.#signatureFrom(signature);
  }

  /** The signature that a function itself declares or has inferred, whatever overloads stand before it. */
  ownSignatureOf(fn: AnyFunction): TypeSignature {
    const { parent } = fn;
    const isMethod =
      parent.type === "MethodDefinition" || (parent.type === "Property" && (parent.method || parent.kind !== "init"));
    const declaration = isMethod && parent.value === fn ? parent : fn;
    return this.#signatureFrom(this.#checked.file.aboutNode(ask.OWN_SIGNATURE, declaration));
  }

  /** False when the project's settings leave `null` and `undefined` out of every type. */
  get tracksNull(): boolean {
    return this.hasOption("strictNullChecks");
  }

  /** Whether the file is checked with this option, be it by name or through `strict`. */
  hasOption(option: StrictOption | "exactOptionalPropertyTypes" | "noUncheckedIndexedAccess"): boolean {
    const options = this.#checked.project.program.getCompilerOptions();
    const isStrict = option !== "exactOptionalPropertyTypes" && option !== "noUncheckedIndexedAccess";
    return options[option] ?? (isStrict && (options.strict ?? true));
  }

  /** Where the type is declared. `undefined` for a primitive, and for a union without an alias. */
  originOf(subject: Node | Type): TypeOrigin | undefined {
    const type = this.#typeFrom(subject);
    return originOfSymbol(type.getAliasSymbol() ?? this.#about(type, ask.SYMBOL), this.#checked.project.program);
  }

  #structuresOf(subject: Node | Type): Type[] {
    return this.membersOf(subject).filter((member) => this.is(member, "Object", "Intersection"));
  }

  #isArrayOrTuple(type: Type): boolean {
    if (!type.isTypeReference()) return false;
    return type.isTupleType() || ARRAYS.of(type.getTarget(), () => this.checker.isArrayType(type));
  }

  #lineageOf(type: Type): readonly TypeOrigin[] {
    return LINEAGES.of(type, () => {
      if (type.isIntersectionType()) return this.partsOf(type).flatMap((part) => this.#lineageOf(part));
      if (!type.isObjectType()) return [];
      const target = type.isTypeReference() ? type.getTarget() : type;
      if (target !== type) return this.#lineageOf(target);
      const bases = target.isClassOrInterface() ? this.#about(target, ask.BASES) : [];
      const own = originOfSymbol(this.#about(type, ask.SYMBOL), this.#checked.project.program);
      return [own ?? [], ...bases.map((base) => this.#lineageOf(base))].flat();
    });
  }

  #hasThen(type: Type): boolean {
    // Instantiating a class or an interface neither adds a property to it, nor takes a callback away.
    const target = type.isTypeReference() ? type.getTarget() : type;
    if (target !== type && !this.propertyOf(target, "then")) return false;
    if (target !== type && this.isThenable(target)) return true;
    const then = this.is(type, "Object", "Intersection") ? this.propertyOf(type, "then") : undefined;
    const callbacks = then ? this.signaturesOf(then.type).map((signature) => signature.argumentTypeAt(0)) : [];
    return callbacks.some((callback) => callback !== undefined && this.signaturesOf(callback).length > 0);
  }

  #findProperty(type: Type, name: string): TypeProperty | undefined {
    if (name.startsWith("[")) return this.propertiesOf(type).find((property) => property.name === name);
    const symbol = this.#about(type, ask.propertyNamed(name));
    return symbol && new TypeProperty(symbol, this.#checked.project);
  }

  #signatureFrom(signature: Signature): TypeSignature {
    return SIGNATURES.of(signature, () => new TypeSignature(signature, this.checker));
  }

  #typeFrom(subject: Node | Type | KeywordType): Type {
    if (typeof subject === "string") return typeOfKeyword(subject, this.checker);
    return "flags" in subject ? subject : this.typeOf(subject);
  }

  #about<Answer>(subject: Node | Type, question: ask.TypeQuestion<Answer>): Answer {
    return this.#checked.file.inquiry.aboutType(question, this.#typeFrom(subject));
  }

  get #checked(): CheckedFile {
    if (this.#opened) return this.#opened;
    const { path, text, regions, dialect, source } = this.#file;
    // An embedded script is checked as a file of its own, with the markup blanked so that offsets hold.
    this.#opened = dialect.embedding
      ? openChecked(source.host, path + (dialect.isJsx ? ".tsx" : ".ts"), blankOutside(text, regions), true)
      : openChecked(source.host, path, text, false);
    return this.#opened;
  }
}

const ANCESTRIES = new Memory<Type, readonly Type[]>();
const ARRAYS = new Memory<Type, boolean>();
const ASSIGNABLE = new Memory<Type, Memory<Type, boolean>>();
const CONSTRUCTED = new Memory<Type, boolean>();
const LINEAGES = new Memory<Type, readonly TypeOrigin[]>();
const MEMBERS = new Memory<Type, readonly Type[]>();
const PROPERTIES = new Memory<Type, readonly TypeProperty[]>();
const PROPERTIES_BY_NAME = new Memory<Type, Map<string, TypeProperty | undefined>>();
const SIGNATURES = new Memory<Signature, TypeSignature>();
const THENABLES = new Memory<Type, boolean>();
