import type { Symbol as CheckerSymbol, Project, Type } from "typescript/sync";
import { typescript } from "./compiler.js";
import { originOfSymbol, type TypeOrigin } from "./origin.js";

/** A property or a method of a type. */
export class TypeProperty {
  readonly #symbol: CheckerSymbol;
  readonly #project: Project;
  #type: Type | undefined;
  #isReadonly: boolean | undefined;

  /** @internal */
  constructor(symbol: CheckerSymbol, project: Project) {
    this.#symbol = symbol;
    this.#project = project;
  }

  /** Where the key is a symbol, its name in brackets: `[iterator]` for `Symbol.iterator`. */
  get name(): string {
    const { name, escapedName } = this.#symbol;
    const key = /^__@(.+)@\d+$/.exec(String(escapedName))?.[1];
    return key === undefined ? name : `[${key}]`;
  }

  get type(): Type {
    this.#type ??= this.#project.checker.getTypeOfSymbol(this.#symbol);
    return this.#type;
  }

  get isOptional(): boolean {
    return (this.#symbol.flags & typescript().SymbolFlags.Optional) !== 0;
  }

  get isReadonly(): boolean {
    this.#isReadonly ??= this.#project.checker.isReadonlySymbol(this.#symbol);
    return this.#isReadonly;
  }

  /** Whether it is declared as `name() {}` or `name(): void`, and not as a property that holds a function. */
  get isMethod(): boolean {
    return (this.#symbol.flags & typescript().SymbolFlags.Method) !== 0;
  }

  /** Whether it is declared as `name = function () {}` in a class, or as `name: function () {}` in an object. */
  get holdsFunctionExpression(): boolean {
    const [property, value] = [this.#symbol.valueDeclaration, this.type.getSymbol()?.valueDeclaration];
    if (!value || property?.path !== value.path || /\.d\.[cm]?ts$/.test(value.path)) return false;
    const written = value.resolve();
    return written?.parent === property.resolve() && /^(?:async\s+)?function\b/.test(written?.getText() ?? "");
  }

  /** The class, interface or namespace that declares it. */
  get owner(): TypeOrigin | undefined {
    return originOfSymbol(this.#symbol.getParent(), this.#project.program);
  }
}
