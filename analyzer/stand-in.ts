import type { JsonSchema } from "./options.js";
import type { Rule, RuleMetadata } from "./rule.js";

/** All that deciding whether and how a rule runs needs to know of it. Plain data. */
export interface RuleOutline extends RuleMetadata {
  readonly kind: Rule["kind"];
  readonly language: string;
  readonly spansFiles?: boolean;
  /** As JSON, since most schemas are never looked at. */
  readonly schema?: string;
}

export function outlineOf(rule: Rule): RuleOutline {
  const { name, version, kind, recommended, severity, fixKind, fixesLast, domains, sources, deprecated } = rule;
  const metadata = { name, version, kind, recommended, severity, fixKind, fixesLast, domains, sources, deprecated };
  const { language, spansFiles } = rule.query;
  return { ...metadata, language, spansFiles, schema: rule.options && JSON.stringify(rule.options.schema) };
}

/** A rule whose code is loaded only when it is about to run, so that a rule that is off costs nothing. */
export class StandIn implements Rule {
  readonly #outline: RuleOutline;
  readonly load: () => Rule;
  readonly name: string;
  readonly version: string;
  readonly kind: Rule["kind"];
  readonly recommended: Rule["recommended"];
  readonly severity: Rule["severity"];
  readonly fixKind: Rule["fixKind"];
  readonly fixesLast: Rule["fixesLast"];
  readonly domains: Rule["domains"];
  readonly sources: Rule["sources"];
  readonly deprecated: Rule["deprecated"];
  #options: Rule["options"];

  constructor(outline: RuleOutline, load: () => Rule) {
    this.#outline = outline;
    this.load = load;
    this.name = outline.name;
    this.version = outline.version;
    this.kind = outline.kind;
    this.recommended = outline.recommended;
    this.severity = outline.severity;
    this.fixKind = outline.fixKind;
    this.fixesLast = outline.fixesLast;
    this.domains = outline.domains;
    this.sources = outline.sources;
    this.deprecated = outline.deprecated;
  }

  get options(): Rule["options"] {
    const { schema } = this.#outline;
    this.#options ??= schema === undefined ? undefined : { schema: JSON.parse(schema) as JsonSchema };
    return this.#options;
  }

  get query(): Rule["query"] {
    const { language, spansFiles } = this.#outline;
    return { language, spansFiles, select: (file) => this.load().query.select(file) };
  }

  get run(): Rule["run"] {
    return this.load().run;
  }

  get diagnostic(): Rule["diagnostic"] {
    return this.load().diagnostic;
  }

  get action(): Rule["action"] {
    return this.load().action;
  }
}

/** The rule itself, to run. */
export function loaded(rule: Rule): Rule {
  return rule instanceof StandIn ? rule.load() : rule;
}
