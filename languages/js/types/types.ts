import type { Node as CheckerNode, Expression } from "typescript/ast";
import type { Checker, Type, TypeFlags } from "typescript/sync";
import type { Query } from "../../../analyzer/query.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile, NodeOf, NodeType } from "../file.js";
import type { Node } from "../nodes.generated.js";
import { blankOutside } from "../parser/regions.js";
import { selectorOf, type WithModel } from "../queries.js";
import { semanticModel } from "../semantic/model.js";
import { typescript } from "./compiler.js";
import { NodeMap } from "./node-map.js";
import { originOfSymbol, type TypeOrigin } from "./origin.js";
import { type CheckedFile, programs } from "./programs.js";

export type { Checker, Type, TypeOrigin };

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
  readonly #typesByNode = new Map<Node, Type>();
  #opened: (CheckedFile & { readonly nodes: NodeMap }) | undefined;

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
    return this.#checked.nodes.find(node);
  }

  /** The type of exactly this node, narrowed as it is at that place. */
  typeOf(node: Node): Type {
    let type = this.#typesByNode.get(node);
    if (!type) {
      type = this.checker.getTypeAtLocation(this.checkerNodeOf(node));
      this.#typesByNode.set(node, type);
    }
    return type;
  }

  /** Asks for the types of many nodes in one round trip, so that later questions about them are quicker. */
  prefetch(nodes: readonly Node[]): void {
    const unknown = nodes.filter((node) => !this.#typesByNode.has(node));
    if (unknown.length === 0) return;
    const types = this.checker.getTypeAtLocation(unknown.map((node) => this.checkerNodeOf(node)));
    for (const [index, node] of unknown.entries()) this.#typesByNode.set(node, types[index] as Type);
  }

  /** The type that the place of an expression asks for: a parameter's, an annotation's, a return type. */
  expectedTypeOf(node: Node): Type | undefined {
    return this.checker.getContextualType(this.checkerNodeOf(node) as Expression);
  }

  /** The type as TypeScript would write it. */
  textOf(subject: Node | Type): string {
    return this.checker.typeToString(this.#typeFrom(subject));
  }

  /** The members of a union, or else the type itself. A type parameter stands for its constraint. */
  membersOf(subject: Node | Type): readonly Type[] {
    const given = this.#typeFrom(subject);
    return remember(MEMBERS, given, () => {
      if (given.isUnionType()) return given.getTypes().flatMap((member) => this.membersOf(member));
      const constraint = this.is(given, "Instantiable") ? this.checker.getBaseConstraintOfType(given) : undefined;
      return constraint && constraint !== given ? this.membersOf(constraint) : [given];
    });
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
      remember(ELEMENTS, member, () =>
        member.isTypeReference() && this.isArray(member) ? this.checker.getTypeArguments(member) : [],
      ),
    );
  }

  /** The type of a property, from the first member that has it. */
  propertyTypeOf(subject: Node | Type, name: string | undefined): Type | undefined {
    for (const member of name === undefined ? [] : this.membersOf(subject)) {
      const type = this.checker.getTypeOfPropertyOfType(member, name as string);
      if (type) return type;
    }
    return undefined;
  }

  /** Whether `await` may have something to wait for: some member has a `then` that takes a callback. */
  isThenable(subject: Node | Type): boolean {
    return this.membersOf(subject).some((member) => remember(THENABLES, member, () => this.#hasThen(member)));
  }

  /** Whether some member is the class or interface `name`, or derives from it; with `packageName`, that package's. */
  mayBeInstanceOf(subject: Node | Type, name: string, packageName?: string): boolean {
    return this.membersOf(subject).some((member) =>
      this.#lineageOf(member).some((each) => each.name === name && (!packageName || each.packageName === packageName)),
    );
  }

  /** What calling the value may return, over all of its members and overloads. Empty when it cannot be called. */
  returnTypesOf(subject: Node | Type): readonly Type[] {
    return this.membersOf(subject).flatMap((member) =>
      remember(RETURN_TYPES, member, () =>
        this.is(member, "Object", "Intersection") ? member.getCallSignatures().map((each) => each.getReturnType()) : [],
      ),
    );
  }

  /** False when the project's settings leave `null` and `undefined` out of every type. */
  get tracksNull(): boolean {
    const { strictNullChecks, strict } = this.#checked.project.program.getCompilerOptions();
    return strictNullChecks ?? strict ?? true;
  }

  /** Where the type is declared. `undefined` for a primitive, and for a union without an alias. */
  originOf(subject: Node | Type): TypeOrigin | undefined {
    const type = this.#typeFrom(subject);
    return originOfSymbol(type.getAliasSymbol() ?? type.getSymbol(), this.#checked.project.program);
  }

  #isArrayOrTuple(type: Type): boolean {
    if (!type.isTypeReference()) return false;
    return type.isTupleType() || remember(ARRAYS, type.getTarget(), () => this.checker.isArrayType(type));
  }

  #lineageOf(type: Type): readonly TypeOrigin[] {
    return remember(LINEAGES, type, () => {
      if (type.isIntersectionType()) return type.getTypes().flatMap((part) => this.#lineageOf(part));
      if (!type.isObjectType()) return [];
      const target = type.isTypeReference() ? type.getTarget() : type;
      if (target !== type) return this.#lineageOf(target);
      const bases = target.isClassOrInterface() ? this.checker.getBaseTypes(target) : [];
      const own = originOfSymbol(type.getSymbol(), this.#checked.project.program);
      return [own ?? [], ...bases.map((base) => this.#lineageOf(base))].flat();
    });
  }

  #hasThen(type: Type): boolean {
    // Instantiating a class or an interface adds no property to it.
    const target = type.isTypeReference() ? type.getTarget() : type;
    if (target !== type && !remember(WITH_THEN, target, () => target.getProperty("then") !== undefined)) return false;
    const then = this.is(type, "Object", "Intersection") && this.checker.getTypeOfPropertyOfType(type, "then");
    if (!then) return false;
    const signatures = this.membersOf(then).flatMap((member) => member.getCallSignatures());
    return signatures.some((signature) => {
      const callback = signature.parameters.length > 0 ? this.membersOf(signature.getTypeParameterAtPosition(0)) : [];
      return callback.some((member) => member.getCallSignatures().length > 0);
    });
  }

  #typeFrom(subject: Node | Type): Type {
    return "flags" in subject ? subject : this.typeOf(subject);
  }

  get #checked(): CheckedFile & { readonly nodes: NodeMap } {
    if (this.#opened) return this.#opened;
    const { path, text, regions, dialect, source } = this.#file;
    // An embedded script is checked as a file of its own, with the markup blanked so that offsets hold.
    const checked = dialect.embedding
      ? source.host.share(programs).open(path + (dialect.isJsx ? ".tsx" : ".ts"), blankOutside(text, regions))
      : source.host.share(programs).open(path, text);
    this.#opened = { ...checked, nodes: new NodeMap(checked.sourceFile) };
    return this.#opened;
  }
}

const THENABLES = new WeakMap<Type, boolean>();
const ARRAYS = new WeakMap<Type, boolean>();
const WITH_THEN = new WeakMap<Type, boolean>();
const LINEAGES = new WeakMap<Type, readonly TypeOrigin[]>();
const RETURN_TYPES = new WeakMap<Type, readonly Type[]>();
const ELEMENTS = new WeakMap<Type, readonly Type[]>();
const MEMBERS = new WeakMap<Type, readonly Type[]>();

/** Every question is a round trip to the compiler's process, and files meet the same types again and again. */
function remember<Answer>(answers: WeakMap<Type, Answer>, type: Type, ask: () => Answer): Answer {
  const answer = answers.get(type) ?? ask();
  answers.set(type, answer);
  return answer;
}
