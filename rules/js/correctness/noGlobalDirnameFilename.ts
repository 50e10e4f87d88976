import { declareLintRule, defineService } from "ecotone";
import { type JsFile, type Reference, replaceExpression, selecting, semanticModel } from "ecotone/js";
import { moduleKind } from "../shared/module-kind.js";

/**
 * Disallow `__dirname` and `__filename`.
 *
 * An ES module does not have them. Since Node 20.11 it has `import.meta.dirname` and `import.meta.filename`.
 *
 * A file that is CommonJS, or is compiled to it, gets no fix. The fix is unsafe where neither the file's name,
 * package.json nor tsconfig.json rules that out, and in a file that tests for the names with `typeof`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const templates = join(__dirname, "templates");
 * ```
 *
 * ### Valid
 *
 * ```js
 * const templates = join(import.meta.dirname, "templates");
 * ```
 */
export default declareLintRule({
  name: "noGlobalDirnameFilename",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-module" }],
  query: selecting((file) =>
    file.path.endsWith(".cjs") || (file.dialect.embedding && file.dialect.sourceType === "script") ? [] : usesIn(file),
  ),

  run: ({ node }) => !node.isWrite && `import.meta.${node.identifier.name.slice(2)}`,

  diagnostic: ({ node }, modern) => ({
    at: node,
    message: `\`${node.identifier.name}\` belongs to CommonJS.`,
    why: "In an ES module it is not defined.",
    help: `Use \`${modern}\` in an ES module.`,
  }),

  action({ node, get }, modern) {
    if (node.isTypeOnly || get(moduleKind) === "script") return;
    return {
      message: `Use \`${modern}\`.`,
      edits: replaceExpression(node.identifier, modern),
      unsafe: get(moduleKind) === "unknown" || get(expectsEitherKind),
    };
  },
});

function usesIn(file: JsFile): Reference[] {
  const model = file.get(semanticModel);
  return [...model.globalReferences("__dirname"), ...model.globalReferences("__filename")];
}

/** Code that tests for the names with `typeof`, or assigns them, is written to run with and without them. */
const expectsEitherKind = defineService((file: JsFile) =>
  usesIn(file).some(
    ({ isWrite, identifier: { parent } }) =>
      isWrite || (parent.type === "UnaryExpression" && parent.operator === "typeof"),
  ),
);
