import { EOL } from "node:os";
import { basename } from "node:path";
import type { FormatConfig } from "oxfmt";
import type { Source } from "../../analyzer/host.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Configuration, FormatterSection } from "../../schema/configuration.js";
import { editorconfigFor } from "./editorconfig.js";
import type { FormattedSection } from "./sections.js";

/** How to ask oxfmt for what the configuration asks of Biome. */
export interface FormatRequest {
  /** oxfmt picks the language by this name. */
  readonly fileName: string;
  readonly options: FormatConfig;
  /** The settings that oxfmt has no way to follow. */
  readonly ignoredOptions: readonly string[];
}

export function formatRequestFor(file: SourceFile, section: FormattedSection, owner: Source): FormatRequest {
  const settings = settingsFor(owner, section);
  const name = basename(file.path);
  const expand = settings.expand ?? (name === "package.json" ? "always" : "auto");
  // oxfmt puts each member on a line of its own only in a package.json, where it allows nothing but plain JSON.
  const expandsAll =
    section === "json" && expand === "always" && file.comments.length === 0 && settings.trailingCommas !== "all";
  const fileNames = { javascript: name.toLowerCase(), json: "file.jsonc", css: "file.css", graphql: "file.graphql" };
  const ignored = [
    settings.delimiterSpacing === true && section !== "graphql" && "delimiterSpacing: true",
    settings.formatWithErrors === true && "formatWithErrors: true",
    expand === "always" && (section === "javascript" || (section === "json" && !expandsAll)) && 'expand: "always"',
  ];
  return {
    fileName: expandsAll ? "package.json" : fileNames[section],
    options: toOxfmtOptions(settings, section),
    ignoredOptions: ignored.filter((option) => option !== false),
  };
}

function settingsFor(source: Source, section: FormattedSection): FormatterSection {
  const configuration: Configuration = source.configuration;
  const fromEditorconfig = configuration.formatter?.useEditorconfig ? editorconfigFor(source) : {};
  return { ...fromEditorconfig, ...configuration.formatter, ...configuration[section]?.formatter };
}

function toOxfmtOptions(settings: FormatterSection, section: FormattedSection): FormatConfig {
  const { lineEnding = "lf" } = settings;
  const isJson = section === "json";
  const trailingCommas = (["all", "es5", "none"] as const).find((value) => value === settings.trailingCommas);
  return {
    useTabs: settings.indentStyle !== "space",
    tabWidth: settings.indentWidth ?? 2,
    printWidth: settings.lineWidth ?? 80,
    endOfLine: lineEnding !== "auto" ? lineEnding : EOL === "\r\n" ? "crlf" : "lf",
    insertFinalNewline: settings.trailingNewline !== false,
    bracketSpacing: settings.bracketSpacing !== false,
    bracketSameLine: settings.bracketSameLine === true,
    singleAttributePerLine: settings.attributePosition === "multiline",
    objectWrap: settings.expand === "never" ? "collapse" : "preserve",
    singleQuote: settings.quoteStyle === "single",
    jsxSingleQuote: settings.jsxQuoteStyle === "single",
    quoteProps: isJson || settings.quoteProperties === "preserve" ? "preserve" : "as-needed",
    trailingComma: trailingCommas ?? (isJson ? "none" : "all"),
    semi: settings.semicolons !== "asNeeded",
    arrowParens: settings.arrowParentheses === "asNeeded" ? "avoid" : "always",
    experimentalOperatorPosition: settings.operatorLinebreak === "before" ? "start" : "end",
    embeddedLanguageFormatting: "off",
    sortPackageJson: false,
  };
}
