// The parts of ESLint 9 and 10 that the bridge uses. The package is the project's, so its own types are not at hand.

export interface EslintPackage {
  readonly ESLint: { new (options: object): Eslint; readonly version: string };
  readonly Linter: new (options: { readonly cwd: string }) => Linter;
  readonly SourceCode: SourceCodeClass;
}

export interface Eslint {
  /** Nothing for a file that is ignored, or that no entry names. */
  calculateConfigForFile(path: string): Promise<Config | undefined>;
  lintText(text: string, options: object): Promise<{ messages: Message[]; stats?: { times: Times } }[]>;
}

export interface Linter {
  verify(source: SourceCode, configuration: readonly object[], options: object): Message[];
}

/** All that applies to one file. Files that resolve alike share one. */
export interface Config {
  readonly language?: { readonly matchesSelectorClass?: unknown };
  readonly languageOptions: LanguageOptions;
  readonly processor?: object;
  readonly plugins: Readonly<Record<string, Plugin | undefined>>;
  readonly rules?: Readonly<Record<string, readonly [level: number, ...options: unknown[]]>>;
  /** Early releases of version 9 lack it. */
  getRuleDefinition?(id: string): Rule | undefined;
}

export interface Rule {
  /** Gives listeners by their selectors. */
  create(context: object): Readonly<Record<string, unknown>>;
}

export interface Plugin {
  readonly meta?: { readonly name?: string };
  readonly languages?: Readonly<Record<string, object>>;
}

export interface LanguageOptions {
  readonly ecmaVersion?: number;
  readonly sourceType?: "module" | "script" | "commonjs";
  readonly parser?: Parser;
  readonly parserOptions?: ParserOptions;
}

export interface ParserOptions extends Readonly<Record<string, unknown>> {
  readonly ecmaFeatures?: { readonly jsx?: boolean; readonly globalReturn?: boolean; readonly impliedStrict?: boolean };
}

export interface Parser {
  readonly meta?: { readonly name?: string; readonly version?: string };
  parseForESLint?(text: string, options: object): { visitorKeys: VisitorKeys; services: object };
}

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

export interface SourceCodeClass {
  new (parts: object): SourceCode;
  readonly prototype: SourceCode;
}

export type SourceCode = Record<string, unknown>;

export interface Message {
  /** `null` for a syntax error, and for a fault in a comment that is meant for ESLint. */
  readonly ruleId: string | null;
  readonly severity: 1 | 2;
  readonly fatal?: boolean;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  readonly fix?: Replacement;
  readonly suggestions?: readonly { readonly desc: string; readonly fix: Replacement }[];
}

export interface Replacement {
  readonly range: readonly [start: number, end: number];
  readonly text: string;
}

export interface Times {
  readonly passes: readonly { readonly parse?: Total; readonly rules?: Readonly<Record<string, Total>> }[];
}

interface Total {
  readonly total: number;
}
