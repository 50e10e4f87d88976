import type { EstreeNode } from "../../../languages/js/parser/estree.js";
import type { SourceCode, SourceCodeClass } from "../api.js";

interface Parts {
  readonly ast: EstreeNode;
}

/** The costly parts, each of which is made when a rule first asks. */
interface Makers {
  tokens(): EstreeNode[];
  scopes(ast: EstreeNode): object;
}

type Method = (...args: unknown[]) => unknown;

/** A method that a later ESLint adds gets the tokens, to be sure. */
const NEED_NO_TOKENS = new Set([
  ...["getText", "getLines", "getAllComments", "getNodeByRangeIndex", "getLocFromIndex", "getIndexFromLoc"],
  ...["getLoc", "getRange", "getAncestors", "getScope", "getDeclaredVariables", "isGlobalReference"],
  ...["markVariableAsUsed", "getInlineConfigNodes", "getDisableDirectives", "applyInlineConfig", "traverse"],
]);
/** They add the configured globals to the scopes. */
const AWAIT_SCOPES = new Set(["applyLanguageOptions", "finalize"]);
const BACKING = Symbol("backing");
const prototypes = new WeakMap<SourceCodeClass, object>();

/** What ESLint's `SourceCode` is to a rule. It passes each question on to one of two real ones. */
export function lazySourceCode(SourceCode: SourceCodeClass, parts: Parts, makers: Makers): SourceCode {
  const backing = new Backing(SourceCode, parts, makers);
  const prototype = prototypes.get(SourceCode) ?? forwardingPrototype(SourceCode);
  prototypes.set(SourceCode, prototype);
  const { tokensAndComments: _tokensAndComments, ...fields } = backing.withoutTokens;
  return Object.assign(Object.create(prototype), fields, { [BACKING]: backing });
}

class Backing {
  readonly withoutTokens: SourceCode;
  readonly #create: () => SourceCode;
  readonly #analyze: () => object;
  readonly #onceScoped: (() => void)[] = [];
  #withTokens: SourceCode | undefined;
  #scopes: object | undefined;

  constructor(SourceCode: SourceCodeClass, parts: Parts, makers: Makers) {
    const { ast } = parts;
    const scopeManager = new Proxy({}, { get: (_, key) => this.#ofScopes(key), has: (_, key) => key in this.#scoped });
    this.#create = () => new SourceCode({ ...parts, scopeManager });
    ast.tokens = [];
    this.withoutTokens = this.#create();
    let tokens: EstreeNode[] | undefined;
    let isAnalyzing = false;
    this.#analyze = () => {
      isAnalyzing = true;
      const scopes = makers.scopes(ast);
      isAnalyzing = false;
      return scopes;
    };
    const get = (): EstreeNode[] => {
      if (!isAnalyzing) tokens ??= makers.tokens();
      return tokens ?? [];
    };
    Object.defineProperty(ast, "tokens", { get, enumerable: true });
  }

  get withTokens(): SourceCode {
    this.#withTokens ??= this.#create();
    return this.#withTokens;
  }

  onceScoped(work: () => void): void {
    if (this.#scopes) work();
    else this.#onceScoped.push(work);
  }

  get #scoped(): object {
    if (this.#scopes) return this.#scopes;
    this.#scopes = this.#analyze();
    for (const work of this.#onceScoped) work();
    return this.#scopes;
  }

  #ofScopes(key: string | symbol): unknown {
    const value: unknown = Reflect.get(this.#scoped, key);
    return typeof value === "function" ? value.bind(this.#scoped) : value;
  }
}

function forwardingPrototype({ prototype: real }: SourceCodeClass): object {
  const prototype = Object.create(real);
  const call = (target: SourceCode, name: string, args: unknown[]): unknown => (target[name] as Method)(...args);
  for (let owner = real; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner).filter((each) => each !== "constructor")) {
      const needsTokens = !NEED_NO_TOKENS.has(name);
      const awaitsScopes = AWAIT_SCOPES.has(name);
      prototype[name] = function (this: { [BACKING]: Backing }, ...args: unknown[]): unknown {
        const backing = this[BACKING];
        if (awaitsScopes) return backing.onceScoped(() => call(backing.withoutTokens, name, args));
        return call(needsTokens ? backing.withTokens : backing.withoutTokens, name, args);
      };
    }
  }
  return Object.defineProperty(prototype, "tokensAndComments", {
    get(this: { [BACKING]: Backing }) {
      return this[BACKING].withTokens.tokensAndComments;
    },
  });
}
