import { formatterOptions } from "./formatter-options.js";
import { choice, flag, type Properties, reference, type Schema, section, text, texts } from "./keywords.js";
import { languageSections } from "./language-sections.js";
import { domainLevel, groupSchema, groupsSchema, type RuleKind, ruleSchema } from "./rule-settings.js";

const languages = Object.fromEntries(Object.keys(languageSections).map((name) => [name, reference(name)]));
const maxSize = { description: "Files of more bytes than this are skipped.", type: "integer", minimum: 1 };

const linter = { enabled: flag("Whether to lint."), rules: reference("rules"), domains: reference("domains") };
const assist = { enabled: flag("Whether to run assists."), actions: reference("actions") };
const formatter = formatterOptions(
  "attributePosition",
  "bracketSameLine",
  "bracketSpacing",
  "delimiterSpacing",
  "expand",
  "formatWithErrors",
  "indentStyle",
);

const plugins = {
  description: "Modules that add a group of rules: a file, a folder or a package.",
  type: "array",
  items: {
    ...section("A plugin, or a plugin with the files that it applies to.", {
      path: text("A path from this file, or a package name."),
      includes: globs("The files that the plugin applies to."),
      resolutionKind: choice("Whether `path` starts from the project or from this file.", "project", "config"),
    }),
    type: ["string", "object"],
    required: ["path"],
  },
};

const biomeRules = choice(
  "Which rules Biome runs: those that Ecotone lacks, or all but those of Ecotone's plugins.",
  "missing",
  "all",
);

const override = section("Settings for some of the files.", {
  includes: globs("The files that this override applies to."),
  files: section("Limits on these files.", { maxSize }),
  linter: section("Linting of these files.", linter),
  assist: section("Assists in these files.", assist),
  formatter: section("Formatting of these files.", {
    ...formatter,
    ...formatterOptions("trailingCommas"),
    indentSize: { description: "An older name for `indentWidth`.", type: "integer", minimum: 0, maximum: 24 },
  }),
  plugins: reference("plugins"),
  biome: section("What the project's own Biome does for these files.", { rules: biomeRules }),
  ...languages,
});

const configuration = section("Ecotone's configuration, as `biome.json` or `ecotone.json` holds it.", {
  $schema: text("The schema that an editor completes this file from."),
  root: flag("`false` marks a configuration inside another one's project."),
  extends: {
    ...texts('Files or packages to start from, in order; or `"//"` for the root configuration.'),
    type: ["array", "string"],
    if: { type: "string" },
    // biome-ignore lint/suspicious/noThenProperty: `then` is a JSON Schema keyword.
    then: { enum: ["//"] },
  },
  plugins: reference("plugins"),
  files: section("Which files belong to the project.", {
    includes: globs("The files to process. `!!` also keeps a file from being read as a dependency."),
    ignoreUnknown: flag("Say nothing about a named file of an unknown type."),
    experimentalScannerIgnores: texts("Superseded by `!!` patterns in `includes`."),
    maxSize,
  }),
  vcs: section("Version control.", {
    enabled: flag("Whether to consult version control at all."),
    clientKind: choice("The version control system.", "git"),
    useIgnoreFile: flag("Skip what `.gitignore`, `.ignore` and `.git/info/exclude` list."),
    root: text("The repository's directory, from this file."),
    defaultBranch: text("The branch that `--changed` compares with."),
  }),
  linter: section("Linting.", {
    ...linter,
    includes: globs("Narrows the files to lint."),
    ruleTimeout: {
      description:
        "The seconds after which a plugin's rule is stopped on one file, or 0 for no limit. A rule that asks about types or other modules gets six times as long.",
      type: "number",
      minimum: 0,
    },
  }),
  assist: section("Source actions, such as sorting imports.", {
    ...assist,
    includes: globs("Narrows the files that assists run on."),
  }),
  formatter: section("Formatting of every language.", {
    ...formatter,
    ...formatterOptions("useEditorconfig"),
    includes: globs("Narrows the files to format."),
  }),
  biome: section("The project's own Biome, which formats and runs what Ecotone lacks. Put this in ecotone.json.", {
    enabled: flag("`false` turns all use of it off."),
    rules: biomeRules,
    timeout: {
      description: "The seconds after which a run of Biome is stopped. By default 30, and one more for every 10 files.",
      type: "number",
      exclusiveMinimum: 0,
    },
  }),
  eslint: section("The project's own ESLint, whose rules run as they are. Put this in ecotone.json.", {
    enabled: flag("Whether `lint`, `check` and `ci` run the rules of `eslint.config.js`. It is off by default."),
    configPath: text("The configuration for all files, from this file. By default ESLint's own search applies."),
    skip: texts("The IDs of rules that do not run, such as those that a built-in rule has taken over."),
  }),
  tailwind: section("Where Tailwind classes appear.", {
    attributes: texts("Attributes that hold classes."),
    mergeFunctions: texts("Functions that join lists of classes."),
    variantFunctions: texts("Functions that declare variants."),
    stylesheet: text("The stylesheet that configures Tailwind."),
  }),
  overrides: { description: "Every override that matches a file applies, in order.", type: "array", items: override },
  ...languages,
});

/** The shape of a configuration. The names of groups, rules and domains depend on its plugins, so any name passes. */
export const baseSchema: Schema = schemaWith({
  rules: anyGroups("lint"),
  actions: anyGroups("assist"),
  domains: { type: "object", additionalProperties: domainLevel },
});

/** The configuration's schema, given the definitions of `rules`, `actions` and `domains`. */
export function schemaWith(definitions: Properties): Schema {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...configuration,
    definitions: { ...languageSections, plugins, ...definitions },
  };
}

function anyGroups(kind: RuleKind): Schema {
  return groupsSchema(kind, {}, groupSchema(kind, {}, ruleSchema(kind, "A rule.", true, { type: "object" })));
}

function globs(description: string): Schema {
  return texts(`${description} Of these globs the last that matches decides, and \`!\` excludes.`);
}
