import { formatterOptions } from "./formatter-options.js";
import { choice, flag, type Properties, type Schema, section, texts } from "./keywords.js";

const linter = section("Linting of this language.", { enabled: flag("Whether to lint these files.") });
const assist = section("Assists in this language.", { enabled: flag("Whether to run assists on these files.") });
const globals = texts("Names that exist without being declared.");

function formatter(options: Properties): Schema {
  return section("Formatting of this language. It wins over the general `formatter` section.", options);
}

function parser(options: Properties): Schema {
  return section("The syntax to accept.", options);
}

export const languageSections: Properties = {
  javascript: section("JavaScript, TypeScript and JSX.", {
    linter,
    assist,
    globals,
    jsxRuntime: choice("`reactClassic` means that JSX needs `React` in scope.", "transparent", "reactClassic"),
    experimentalEmbeddedSnippetsEnabled: flag("Look into CSS and GraphQL template literals."),
    parser: parser({
      gritMetavariables: flag("Biome 2.5 and earlier took this. It has no effect."),
      jsxEverywhere: flag("Accept JSX in `.js` files."),
      unsafeParameterDecoratorsEnabled: flag("Accept decorators on parameters."),
    }),
    resolver: section("How dependencies are looked up.", {
      experimentalPnpmCatalogs: flag("Read `catalog:` versions from `pnpm-workspace.yaml`."),
    }),
    formatter: formatter(
      formatterOptions(
        "arrowParentheses",
        "attributePosition",
        "bracketSameLine",
        "bracketSpacing",
        "delimiterSpacing",
        "expand",
        "indentStyle",
        "jsxQuoteStyle",
        "operatorLinebreak",
        "quoteProperties",
        "quoteStyle",
        "semicolons",
        "trailingCommas",
      ),
    ),
  }),
  json: section("JSON and JSONC.", {
    linter,
    assist,
    parser: parser({
      allowComments: flag("Accept comments in `.json` files."),
      allowTrailingCommas: flag("Accept a comma after the last member in `.json` files."),
    }),
    formatter: formatter({
      ...formatterOptions("bracketSpacing", "delimiterSpacing", "expand", "indentStyle"),
      trailingCommas: choice("Whether multi-line lists end in a comma.", "none", "all"),
    }),
  }),
  css: section("CSS.", {
    linter,
    assist,
    globals,
    parser: parser({
      allowWrongLineComments: flag("Accept `//` comments."),
      cssModules: flag("Accept the syntax of CSS Modules."),
      tailwindDirectives: flag("Accept Tailwind's at-rules and functions."),
    }),
    formatter: formatter(formatterOptions("delimiterSpacing", "indentStyle", "quoteStyle")),
  }),
  graphql: section("GraphQL.", {
    linter,
    assist,
    formatter: formatter(formatterOptions("bracketSpacing", "indentStyle", "quoteStyle")),
  }),
  grit: section("GritQL.", { linter, assist, formatter: formatter(formatterOptions("indentStyle")) }),
  html: section("HTML, and the templates of Vue, Svelte and Astro.", {
    linter,
    assist,
    experimentalFullSupportEnabled: flag("Process a component's template and styles as well as its script."),
    parser: parser({
      interpolation: flag("Accept `{{ expressions }}` in text."),
      vue: flag("Accept Vue's template syntax in `.html` files."),
    }),
    formatter: formatter(
      formatterOptions(
        "attributePosition",
        "bracketSameLine",
        "indentScriptAndStyle",
        "indentStyle",
        "selfCloseVoidElements",
        "whitespaceSensitivity",
      ),
    ),
  }),
  markdown: section("Markdown.", {
    linter,
    analyzeEmbeds: flag("Lint code blocks too."),
    parser: parser({
      cjkFriendlyEmphasis: flag("Recognise emphasis next to Chinese, Japanese and Korean punctuation."),
      frontmatter: flag("Accept a metadata block at the top."),
      gfm: flag("Accept GitHub's extensions."),
    }),
    formatter: formatter(formatterOptions("formatEmbeds", "indentStyle", "proseWrap")),
  }),
  yaml: section("YAML.", { linter, formatter: formatter(formatterOptions("bracketSpacing", "quoteStyle")) }),
};
