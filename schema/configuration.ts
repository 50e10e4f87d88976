export type Level = "off" | "on" | "info" | "warn" | "error";
export type Preset = "recommended" | "all" | "none";

export interface RuleObject {
  readonly level: Level;
  readonly fix?: "none" | "safe" | "unsafe";
  readonly options?: Readonly<Record<string, unknown>>;
}

export type RuleSetting = Level | RuleObject;

/** Members by name, beside the two keys that choose which members are on by default. */
export type WithPreset<Member> = { readonly preset?: Preset; readonly recommended?: boolean } & {
  readonly [name: string]: Member | Preset | boolean | undefined;
};

export type GroupSetting = Level | WithPreset<RuleSetting>;
export type Groups = WithPreset<GroupSetting>;

export interface ToolSection {
  readonly enabled?: boolean;
  readonly includes?: readonly string[];
}

export interface FormatterSection extends ToolSection {
  readonly indentStyle?: "tab" | "space";
  readonly indentWidth?: number;
  readonly lineEnding?: "lf" | "crlf" | "cr" | "auto";
  readonly lineWidth?: number;
  readonly [option: string]: unknown;
}

export interface LanguageSection {
  readonly linter?: ToolSection;
  readonly assist?: ToolSection;
  readonly formatter?: FormatterSection;
  readonly parser?: Readonly<Record<string, boolean>>;
  readonly globals?: readonly string[];
  readonly resolver?: { readonly experimentalPnpmCatalogs?: boolean };
  readonly [option: string]: unknown;
}

export const TOOLS = ["linter", "assist", "formatter"] as const;
export type Tool = (typeof TOOLS)[number];

export const LANGUAGES = ["javascript", "json", "css", "graphql", "grit", "html", "markdown", "yaml"] as const;

export type PluginEntry =
  | string
  | { readonly path: string; readonly includes?: readonly string[]; readonly resolutionKind?: "project" | "config" };

/** A validated `biome.json`. Keys that were `null` are absent. */
export interface Configuration extends Readonly<Partial<Record<(typeof LANGUAGES)[number], LanguageSection>>> {
  readonly $schema?: string;
  readonly root?: boolean;
  readonly extends?: "//" | readonly string[];
  readonly plugins?: readonly PluginEntry[];
  readonly files?: {
    readonly includes?: readonly string[];
    readonly ignoreUnknown?: boolean;
    readonly maxSize?: number;
  };
  readonly vcs?: {
    readonly enabled?: boolean;
    readonly clientKind?: "git";
    readonly useIgnoreFile?: boolean;
    readonly root?: string;
    readonly defaultBranch?: string;
  };
  readonly linter?: ToolSection & {
    readonly rules?: Groups;
    readonly domains?: Readonly<Record<string, Preset>>;
    readonly ruleTimeout?: number;
  };
  readonly assist?: ToolSection & { readonly actions?: Groups };
  readonly formatter?: FormatterSection;
  readonly biome?: { readonly enabled?: boolean; readonly rules?: "missing" | "all"; readonly timeout?: number };
  readonly eslint?: { readonly enabled?: boolean; readonly configPath?: string; readonly skip?: readonly string[] };
  readonly tailwind?: Readonly<Record<string, unknown>>;
  readonly overrides?: readonly Override[];
}

export interface Override extends Omit<Configuration, "$schema" | "root" | "extends" | "vcs" | "overrides"> {
  readonly includes?: readonly string[];
}

/** The groups of `linter.rules`, or the rules of a group, without `preset` and `recommended`. */
export function membersOf<Member>(settings: WithPreset<Member> | undefined): Map<string, Member> {
  const { preset: _preset, recommended: _recommended, ...members } = settings ?? {};
  return new Map(Object.entries(members as Record<string, Member>));
}

export function groupsOf(configuration: Override, kind: "lint" | "assist"): Groups | undefined {
  return kind === "lint" ? configuration.linter?.rules : configuration.assist?.actions;
}

export function asRuleObject(setting: RuleSetting): RuleObject {
  return typeof setting === "string" ? { level: setting } : setting;
}
