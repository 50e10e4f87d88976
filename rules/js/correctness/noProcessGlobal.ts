import { declareLintRule, defineService, type Edit, insertAfter, insertBefore } from "ecotone";
import {
  commentsBefore,
  compilerOptions,
  dottedName,
  globalUse,
  isAssignmentTarget,
  type JsFile,
  type Node,
  quote,
  type Reference,
  semanticModel,
  semicolonOf,
} from "ecotone/js";
import { reachOf } from "../../shared/directive-comments.js";
import { hasModuleSyntax, mayBeGlobalScript, moduleKind, moduleOptionOf } from "../shared/module-kind.js";

/**
 * Import `process` instead of using the global.
 *
 * The import shows readers and tools that the file needs Node, or a runtime that imitates it.
 *
 * A CommonJS file gets no fix. The fix is unsafe in a file that may be a script or may be compiled to CommonJS without
 * `esModuleInterop`. It is also unsafe in code that may be meant for browsers: a component, or a file that has
 * `typeof process` or reads what bundlers replace, such as `process.env.NODE_ENV`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const port = process.env.PORT;
 * ```
 *
 * ### Valid
 *
 * ```js
 * import process from "node:process";
 * const port = process.env.PORT;
 * ```
 */
export default declareLintRule({
  name: "noProcessGlobal",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "n/prefer-global/process" }],
  query: globalUse("process"),

  run: ({ node }) => !isAssignmentTarget(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This code relies on the global `process`.",
    why: "Not every runtime has one, and nothing at the top of the file shows the need.",
    help: "Import it from `node:process`.",
  }),

  action: ({ node, get }) => node.type === "Identifier" && get(importAction),
});

/** Bundlers put values in place of these, but only while `process` is the global. */
const INLINED = /^process\.(?:browser|env\.(?:NODE_ENV|\w*PUBLIC_\w+|[A-Z]+_APP_\w+))$/;

const TYPE_TAG = /@(?:type|param|returns?|template)\b/;

/** One import serves every use. */
const importAction = defineService(function importAction(file: JsFile) {
  const uses = file.get(semanticModel).globalReferences("process");
  const isCommonJs = file.get(moduleKind) === "script" && !file.get(hasModuleSyntax);
  // An imported name cannot be assigned.
  if (isCommonJs || uses.some((use) => use.isWrite) || file.root.type !== "Program") return undefined;
  const { body } = file.root;
  const previous =
    body.findLast((each) => each.type === "ImportDeclaration") ??
    body.findLast((each) => "directive" in each && each.directive);
  const isUsedEarlier = uses.some(({ start }) => start < (previous?.end ?? 0));
  const mayRunInBrowser = isComponent(file) || uses.some(allowsForBrowser);
  const statement = `import process from ${quote(file, "node:process")}${semicolonOf(file)}`;
  return {
    message: "Import it from `node:process`.",
    edits: previous ? insertAfter(previous, `\n${statement}`) : putBefore(file, body[0] as Node, statement),
    unsafe: mayRunInBrowser || !takesImport(file, isUsedEarlier),
  };
});

function isComponent(file: JsFile): boolean {
  return file.dialect.embedding !== undefined || file.nodes("JSXElement", "JSXFragment").length > 0;
}

function allowsForBrowser({ identifier: { parent } }: Reference): boolean {
  if (parent.type === "UnaryExpression") return parent.operator === "typeof";
  return [parent, parent.parent].some((access) => access && INLINED.test(dottedName(access) ?? ""));
}

/** Whether the import would work, and leave the file the kind of file that it is. */
function takesImport(file: JsFile, isUsedEarlier: boolean): boolean {
  if (mayBeGlobalScript(file)) return false;
  if (file.get(moduleKind) === "module") return true;
  if (!file.dialect.isTypeScript) return file.get(hasModuleSyntax);
  // TypeScript's `require` is not hoisted, and has a default export only with the interop helpers.
  const { esModuleInterop = moduleOptionOf(file)?.startsWith("node"), verbatimModuleSyntax } =
    file.get(compilerOptions);
  return esModuleInterop === true && !verbatimModuleSyntax && !isUsedEarlier;
}

/** Comments that silence a finding in the statement, or give it a type, stay with it. */
function putBefore(file: JsFile, first: Node, statement: string): Edit {
  const own = commentsBefore(first).find(
    (comment) => reachOf(file, comment) === "nextLine" || TYPE_TAG.test(comment.value),
  );
  return insertBefore(own ?? first, `${statement}\n`);
}
