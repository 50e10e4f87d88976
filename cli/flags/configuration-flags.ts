import type { Options } from "yargs";
import { choice, wholeNumber } from "./flags.js";

/** The values of a flag, or the greatest number that it takes. */
type Values = readonly string[] | number;

/** A flag that stands for a key of biome.json. */
interface ConfigurationFlag {
  readonly name: string;
  readonly path: readonly string[];
  readonly values: Values | undefined;
}

const BOOLEAN = ["true", "false"];

const VALUES: Readonly<Record<string, Values | undefined>> = {
  arrowParentheses: ["always", "as-needed"],
  attributePosition: ["auto", "multiline"],
  clientKind: ["git"],
  defaultBranch: undefined,
  expand: ["auto", "always", "never"],
  indentStyle: ["tab", "space"],
  indentWidth: 24,
  jsxQuoteStyle: ["double", "single"],
  lineEnding: ["lf", "crlf", "cr", "auto"],
  lineWidth: 320,
  maxSize: Number.MAX_SAFE_INTEGER,
  operatorLinebreak: ["before", "after"],
  proseWrap: ["preserve", "always", "never"],
  quoteProperties: ["as-needed", "preserve"],
  quoteStyle: ["double", "single"],
  root: undefined,
  selfCloseVoidElements: ["always", "never"],
  semicolons: ["always", "as-needed"],
  trailingCommas: ["all", "es5", "none"],
  whitespaceSensitivity: ["css", "strict", "ignore"],
};

const LAYOUT = "indentStyle indentWidth lineEnding lineWidth trailingNewline";

/** The prefix of the flags' names, the section that they set, and its keys. */
const SECTIONS: readonly (readonly [string, string, string])[] = [
  ["vcs-", "vcs", "enabled clientKind useIgnoreFile root defaultBranch"],
  ["files-", "files", "maxSize ignoreUnknown"],
  ["linter-", "linter", "enabled"],
  ["assist-", "assist", "enabled"],
  ["formatter-", "formatter", "enabled"],
  ["", "formatter", `${LAYOUT} attributePosition bracketSameLine bracketSpacing delimiterSpacing expand`],
  ["", "formatter", "formatWithErrors useEditorconfig"],
  ["", "javascript.parser", "jsxEverywhere"],
  ["", "javascript.formatter", "jsxQuoteStyle quoteProperties trailingCommas semicolons arrowParentheses"],
  ["json-parse-", "json.parser", "allowComments allowTrailingCommas"],
  ["css-parse-", "css.parser", "cssModules tailwindDirectives"],
  ["md-parse-", "markdown.parser", "frontmatter"],
  ...language("javascript", "quoteStyle attributePosition bracketSpacing delimiterSpacing expand operatorLinebreak"),
  ...language("json", "trailingCommas expand bracketSpacing delimiterSpacing"),
  ...language("css", "quoteStyle delimiterSpacing"),
  ...language("graphql", "quoteStyle"),
  ...language("grit", ""),
  ...language(
    "html",
    "attributePosition bracketSameLine whitespaceSensitivity indentScriptAndStyle selfCloseVoidElements",
  ),
  ...language("markdown", "proseWrap formatEmbeds", "md"),
  ...language("yaml", "quoteStyle bracketSpacing"),
];

const FLAGS: readonly ConfigurationFlag[] = SECTIONS.flatMap(([prefix, section, keys]) =>
  keys.split(" ").map((key) => ({
    name: prefix + key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    path: [...section.split("."), key],
    values: key in VALUES ? VALUES[key] : BOOLEAN,
  })),
);

/** Biome's flags that have nothing to act on here. They are accepted, so that scripts need no change. */
const WITHOUT_EFFECT = ["log-file", "log-prefix-name", "log-path", "log-level", "log-kind", "md-analyze-embeds"];
const TOGGLES_WITHOUT_EFFECT = ["profile-type-inference"];

/** The declarations of those flags that `args` uses. Declaring all of them would slow every start down. */
export function configurationFlagsIn(args: readonly string[]): Record<string, Options> {
  const used = new Set(args.map((arg) => /^--([^=]+)/.exec(arg)?.[1]));
  const declared = [...FLAGS, ...WITHOUT_EFFECT.map((name) => ({ name, values: undefined }))]
    .filter(({ name }) => used.has(name))
    .map(({ name, values }) => [name, { ...declare(name, values), hidden: true }]);
  const toggles = TOGGLES_WITHOUT_EFFECT.map((name) => [name, { type: "boolean", hidden: true }]);
  return Object.fromEntries([...declared, ...toggles]);
}

/** What the parsed flags say, in the shape of biome.json; `undefined` when they say nothing. */
export function configurationFrom(flags: Readonly<Record<string, unknown>>): object | undefined {
  const given = FLAGS.filter(({ name }) => flags[name] !== undefined);
  const configuration: Record<string, unknown> = {};
  for (const { name, path, values } of given) {
    let section = configuration;
    for (const key of path.slice(0, -1)) {
      section[key] ??= {};
      section = section[key] as Record<string, unknown>;
    }
    const value = flags[name];
    section[path.at(-1) ?? ""] =
      values === BOOLEAN ? value === "true" : values && value === "as-needed" ? "asNeeded" : value;
  }
  return given.length > 0 ? configuration : undefined;
}

function language(section: string, keys: string, prefix = section): [string, string, string][] {
  return [
    [`${prefix}-formatter-`, `${section}.formatter`, `enabled ${LAYOUT} ${keys}`.trim()],
    [`${prefix}-linter-`, `${section}.linter`, "enabled"],
    [`${prefix}-assist-`, `${section}.assist`, "enabled"],
  ];
}

function declare(name: string, values: Values | undefined): Options {
  if (values === undefined) return { type: "string", requiresArg: true };
  return typeof values === "number" ? wholeNumber(name, values, "") : choice(name, values, "");
}
