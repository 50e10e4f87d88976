import { choice, flag, type Properties } from "./keywords.js";

const OPTIONS = {
  enabled: flag("Whether to format these files."),
  arrowParentheses: choice("When a lone arrow function parameter gets parentheses.", "always", "asNeeded"),
  attributePosition: choice("`multiline` gives every attribute a line of its own.", "auto", "multiline"),
  bracketSameLine: flag("Keep the `>` of a multi-line tag on the line of its last attribute."),
  bracketSpacing: flag("Pad the inside of braces with a space."),
  delimiterSpacing: flag("Pad the inside of parentheses and square brackets with a space."),
  expand: choice("When objects and arrays are spread over several lines.", "auto", "always", "never"),
  formatEmbeds: flag("Format code blocks too."),
  formatWithErrors: flag("Format a file even though it has syntax errors."),
  indentScriptAndStyle: flag("Indent what `<script>` and `<style>` contain."),
  indentStyle: choice("What to indent with.", "tab", "space"),
  indentWidth: { description: "Columns per level of indentation.", type: "integer", minimum: 0, maximum: 24 },
  jsxQuoteStyle: choice("The quotes around JSX attribute values.", "double", "single"),
  lineEnding: choice("What ends a line. `auto` follows the operating system.", "lf", "crlf", "cr", "auto"),
  lineWidth: { description: "The column at which lines wrap.", type: "integer", minimum: 1, maximum: 320 },
  operatorLinebreak: choice("On which side of a binary operator a long line breaks.", "after", "before"),
  proseWrap: choice("Whether paragraphs are rewrapped.", "preserve", "always", "never"),
  quoteProperties: choice("When property names keep their quotes.", "asNeeded", "preserve"),
  quoteStyle: choice("The quotes around strings.", "double", "single"),
  selfCloseVoidElements: choice("Whether `<br>` is written `<br />`.", "never", "always"),
  semicolons: choice("Which statements end in a semicolon.", "always", "asNeeded"),
  trailingCommas: choice("Which multi-line lists end in a comma.", "all", "es5", "none"),
  trailingNewline: flag("End each file with a line break."),
  useEditorconfig: flag("Take unset options from `.editorconfig`."),
  whitespaceSensitivity: choice("Which whitespace between tags is significant.", "css", "strict", "ignore"),
} satisfies Properties;

type Name = keyof typeof OPTIONS;

const SHARED: readonly Name[] = ["enabled", "indentWidth", "lineEnding", "lineWidth", "trailingNewline"];

/** The options that every formatter takes, and those in `names`. */
export function formatterOptions(...names: Name[]): Properties {
  return Object.fromEntries([...SHARED, ...names].map((name) => [name, OPTIONS[name]]));
}
