import type { Edit } from "./edits/edit.js";
import type { OptionsSchema } from "./options.js";
import type { Query } from "./query.js";
import type { Service } from "./service.js";
import type { SourceFile } from "./source-file.js";
import type { Range } from "./syntax.js";

/** How much a finding weighs. Only an error fails a run, unless `--error-on-warnings` is given. */
export type Severity = "info" | "warn" | "error";

/** A safe fix never changes what the program does. An unsafe one may, and needs `--unsafe`. */
export type FixKind = "safe" | "unsafe";

/** What `run`, `diagnostic` and `action` are given. The object is reused, so keep its members rather than itself. */
export interface Context<Node = unknown, File extends SourceFile = SourceFile, Options = unknown> {
  /** What the query selected. */
  readonly node: Node;
  readonly file: File;
  /** The configured options, with the schema's defaults filled in. */
  readonly options: Options;
  /** The value of a service for this file. */
  readonly get: <Value>(service: Service<Value, File>) => Value;
  /** Another file's text, or `undefined`. Cached results follow it. A relative path starts from this file's directory. */
  readonly readFile: (path: string) => string | undefined;
}

/** What a rule tells the user. Text in backticks is shown as code. */
export interface Diagnostic {
  /** What to underline. A suppression comment goes on the line above its start. `"file"` has no line. */
  readonly at: Range | "file";
  /** What is wrong. */
  readonly message: string;
  /** Why that matters. */
  readonly why: string;
  /** What to do about it. Needed whenever the rule has no action to offer. */
  readonly help?: string;
  /** Other places that explain the finding. */
  readonly details?: readonly Detail[];
  /** What `biome-ignore lint/group/rule(instance)` can name. With several, each must be named. */
  readonly instance?: string | readonly string[];
  /** Where suppression comments look for the finding, when that is not `at`. */
  readonly suppressAt?: Range;
  /** Reports nothing, yet keeps a suppression comment in use: one that was written for another tool's false report. */
  readonly isSilent?: boolean;
}

/** A further place that a diagnostic points to, with a message of its own. */
export interface Detail {
  readonly at: Range;
  readonly message: string;
}

/** Edits, nested freely. `undefined` and `false` are skipped, so `condition && edit` works. */
export type Edits = Edit | undefined | false | readonly Edits[];

/** A change to the file that resolves a finding. Its edits are applied together or not at all. */
export interface Action {
  /** What the change does, as an instruction: "Use `const`." */
  readonly message: string;
  readonly edits: Edits;
  /** Marks this one action as unsafe, in a rule whose other actions are safe. */
  readonly unsafe?: boolean;
  /** Comments that the action means to remove or rewrite. One that would lose any other comment is withheld. */
  readonly removesComments?: readonly Range[];
  /** Names whose uses the action means to give another declaration, or none. Doing that to any other name is a fault. */
  readonly rebinds?: readonly string[];
}

/** A rule of another tool that this one corresponds to. */
export interface RuleSource {
  readonly tool: "eslint" | "stylelint" | "other";
  /** As that tool's configuration names it: `eqeqeq`, `@typescript-eslint/no-explicit-any`. */
  readonly rule: string;
  /** Set when the two only share an idea, and report different code. */
  readonly inspired?: boolean;
}

/** Nothing, one state, or several. Each state becomes a finding. */
export type Signals<State> = State | readonly State[] | undefined | null | false;

/** What a rule says about itself, for the configuration and the docs. */
export interface RuleMetadata {
  /** `noXxx` to forbid something, `useXxx` to ask for something. */
  readonly name: string;
  /** The release that introduced the rule, or `next`. */
  readonly version: string;
  /** Whether it is on by default; for a rule with `domains`, wherever one of them applies. */
  readonly recommended?: boolean;
  /** The severity at level `on`. Defaults to `info`, and for an assist to `error`. */
  readonly severity?: Severity;
  /** Required exactly when the rule has an `action`. */
  readonly fixKind?: FixKind;
  /**
   * Makes its fixes wait for all others. Set it when they remove or rename something because it is unused, since another
   * fix may start to use it. A rule named `noUnused…` has it by default.
   */
  readonly fixesLast?: boolean;
  /** The frameworks or tools that the rule is about, such as `react` or `test`. */
  readonly domains?: readonly string[];
  readonly sources?: readonly RuleSource[];
  /** Why the rule should no longer be used, and what replaces it. */
  readonly deprecated?: string;
}

/** What `declareLintRule` and `declareAssist` are given: the metadata, the query, and the functions that run. */
export interface RuleDeclaration<Node, File extends SourceFile, Extras extends object, Options, State>
  extends RuleMetadata {
  readonly options?: OptionsSchema<Options>;
  readonly query: Query<Node, File, Extras>;
  /** Decides, and nothing more: it runs for every selected node, so messages and edits belong in the other two. */
  run(ctx: Context<Node, File, Options> & Extras): Signals<State>;
  diagnostic(ctx: Context<Node, File, Options> & Extras, state: NoInfer<State>): Diagnostic;
  /** Runs only when a fix will be shown or applied. Returns nothing when this finding has none. */
  action?(ctx: Context<Node, File, Options> & Extras, state: NoInfer<State>): Action | undefined | null | false;
}

/** A declared lint rule or assist. */
export interface Rule extends RuleDeclaration<unknown, SourceFile, object, unknown, unknown> {
  readonly kind: "lint" | "assist";
}

/** Declares a lint rule. The types of its node, options and state are inferred. */
export function declareLintRule<Node, File extends SourceFile, Extras extends object, State, Options = undefined>(
  declaration: RuleDeclaration<Node, File, Extras, Options, State>,
): Rule {
  return { ...declaration, kind: "lint" } as Rule;
}

/** Declares an assist: a source action, such as sorting, that `check` enforces and applies but `lint` does not. */
export function declareAssist<Node, File extends SourceFile, Extras extends object, State, Options = undefined>(
  declaration: RuleDeclaration<Node, File, Extras, Options, State>,
): Rule {
  return { ...declaration, kind: "assist" } as Rule;
}
