import { declareLintRule } from "ecotone";
import { ast, isOfType, type Node } from "ecotone/js";
import { noSecretsOptions } from "../../../../rule-options/generated.js";
import { randomnessOf } from "./entropy.js";
import { credentialIn } from "./formats.js";

const MIN_LENGTH = 12;
const LONG_WORD = /[^ \t\n./:,;@_-]{14,}/g;

/**
 * Disallow strings that look like keys, tokens or passwords.
 *
 * Whoever can read the code or its history can use them. A string is reported if it has the form of a well-known
 * credential, or holds a long word that looks random. This is a guess, and no substitute for a secret scanner.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const database = "postgres://nobody:not-a-password@db.invalid/shop";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const database = process.env.DATABASE_URL;
 * ```
 */
export default declareLintRule({
  name: "noSecrets",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-secrets/no-secrets" }],
  options: noSecretsOptions,
  query: ast("Literal"),

  run({ node, file, options }) {
    if (node.end - node.start < MIN_LENGTH + 2 || typeof node.value !== "string" || !isExpression(node)) return;
    // The quotes count, as part of the first and last word.
    const text = file.slice(node);
    const credential = credentialIn(text);
    if (credential) return credential;
    // Letters and digits alone, between two separators, are a segment of a path or of a dotted name.
    const isRandom = (word: string): boolean => /\W/.test(word) && randomnessOf(word) > options.entropyThreshold / 10;
    return text.match(LONG_WORD)?.some(isRandom) && "a random key";
  },

  diagnostic: ({ node }, kind) => ({
    at: node,
    message: `This string looks like ${kind}.`,
    why: "Anyone with the code or its history could use it.",
    help: "Read it from the environment or a secret store, and revoke it if it was ever committed.",
  }),
});

/** Whether a string is a value, rather than a key, a type, a module's name or the text of a JSX attribute. */
function isExpression(literal: Node): boolean {
  const { parent } = literal;
  if (
    !parent ||
    isOfType(
      parent,
      "ImportDeclaration",
      "ExportNamedDeclaration",
      "ExportAllDeclaration",
      "JSXAttribute",
      "TSLiteralType",
      "TSModuleDeclaration",
      "TSImportType",
      "TSExternalModuleReference",
    )
  )
    return false;
  if (parent.type === "TSEnumMember") return parent.id !== literal;
  return !("key" in parent && parent.key === literal && !("computed" in parent && parent.computed));
}
