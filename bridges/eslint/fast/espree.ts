import type { EstreeNode } from "../../../languages/js/parser/estree.js";
import type { Config, VisitorKeys } from "../api.js";
import type { Model } from "./model.js";

interface Espree {
  readonly name: string;
  readonly latestEcmaVersion: number;
  readonly VisitorKeys: VisitorKeys;
  parse(text: string, options: object): EstreeNode;
}

interface JsLanguage {
  createSourceCode(file: object, parsed: object, context: object): { scopeManager: object };
}

/** For an earlier one, only the parser itself knows what to refuse. */
const FIRST_EDITION = 2025;

/** ESLint's default parser. */
export function espreeModel({ language, languageOptions }: Config): Model | undefined {
  const { ecmaVersion = 0, sourceType = "module", parserOptions = {} } = languageOptions;
  const { ecmaFeatures: { jsx, ...otherFeatures } = {}, ...others } = parserOptions;
  const espree = languageOptions.parser as Espree;
  const isCustomized =
    Object.values(otherFeatures).some(Boolean) ||
    Object.entries(others).some(([key, value]) => key !== "sourceType" || value !== sourceType);
  if (espree.name !== "espree" || !language || ecmaVersion < FIRST_EDITION || isCustomized) return undefined;

  const visitorKeys = espree.VisitorKeys;
  const parse = (text: string): EstreeNode =>
    espree.parse(text, { ecmaVersion, sourceType, ecmaFeatures: { jsx: true }, range: true, tokens: true });
  return {
    astType: "js",
    visitorKeys,
    sourceType: parse("").sourceType as string,
    optionsFor: (path) => (/\.[cm]?jsx?$/.test(path) ? { lang: jsx ? "jsx" : "js", sourceType } : undefined),
    parse,
    mend: (node, text) => mend(node, text, ecmaVersion),
    analyzeScopes(ast, body, path) {
      const parsed = { ast, visitorKeys };
      return (language as JsLanguage).createSourceCode({ body, path }, parsed, { languageOptions }).scopeManager;
    },
    services: () => ({}),
  };
}

function mend(node: EstreeNode, text: string, ecmaVersion: number): boolean {
  switch (node.type) {
    case "TemplateElement":
      // It takes in the delimiters on both sides.
      node.range = [node.start - 1, node.end + (node.tail ? 1 : 2)];
      return true;
    case "JSXText":
      node.value = (node.value as string).replaceAll("\r\n", "\n");
      return true;
    case "ImportDeclaration":
    case "ImportExpression":
      return !node.phase && !hasAssertion(node, text);
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return !hasAssertion(node, text);
    case "VariableDeclaration":
      return ecmaVersion > FIRST_EDITION || !String(node.kind).endsWith("using");
    case "JSXSpreadChild":
      return false;
    case "Literal":
      return !node.regex || node.value !== null;
    default:
      return node.type !== "AccessorProperty" && !(node.decorators as unknown[] | undefined)?.length;
  }
}

function hasAssertion({ source, end }: EstreeNode, text: string): boolean {
  return Boolean(source) && /^\s*assert\b/.test(text.slice((source as EstreeNode).end, end));
}
