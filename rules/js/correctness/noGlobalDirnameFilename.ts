import { declareLintRule } from "ecotone";
import { replaceExpression, selecting, semanticModel } from "ecotone/js";
import { runsAsModule } from "../shared/module-kind.js";

/**
 * Disallow `__dirname` and `__filename`.
 *
 * An ES module does not have them. Since Node 20.11 it has `import.meta.dirname` and `import.meta.filename`. A CommonJS
 * file gets no fix.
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
  query: selecting((file) => {
    if (file.path.endsWith(".cjs")) return [];
    const model = file.get(semanticModel);
    return [...model.globalReferences("__dirname"), ...model.globalReferences("__filename")];
  }),

  run: ({ node }) => !node.isWrite && `import.meta.${node.identifier.name.slice(2)}`,

  diagnostic: ({ node }, modern) => ({
    at: node,
    message: `\`${node.identifier.name}\` belongs to CommonJS.`,
    why: "In an ES module it is not defined.",
    help: `Use \`${modern}\` in an ES module.`,
  }),

  action: ({ node, file }, modern) =>
    !node.isTypeOnly &&
    runsAsModule(file) && { message: `Use \`${modern}\`.`, edits: replaceExpression(node.identifier, modern) },
});
