import { createRequire } from "node:module";
import type { EstreeNode } from "../../../languages/js/parser/estree.js";
import type { OxcOptions } from "../../../languages/js/parser/oxc.js";
import type { Config, Parser, VisitorKeys } from "../api.js";
import type { Model } from "./model.js";

interface Parsed {
  readonly ast: EstreeNode;
  readonly visitorKeys: VisitorKeys;
  readonly services: object;
  readonly scopeManager: Scopes;
}

interface Scopes {
  readonly variables: readonly unknown[];
  readonly scopes: readonly unknown[];
}

const LANGUAGES: readonly (readonly [RegExp, OxcOptions["lang"]])[] = [
  [/\.d\.[cm]?ts$/, "dts"],
  [/\.[cm]?ts$/, "ts"],
  [/\.tsx$/, "tsx"],
  [/\.[cm]?jsx?$/, "jsx"],
];

const ABSENT: Readonly<Record<string, readonly string[]>> = {
  RestElement: ["value"],
  TSDeclareFunction: ["body"],
  TSEnumMember: ["initializer"],
  TSModuleDeclaration: ["body"],
  TSTypeParameter: ["constraint", "default"],
};

/** It has a node of each kind that a version of the parser has renamed. */
const SAMPLE = "enum E { A } type M = { [K in E]: import('m') }; import {} from 'm';";

/** typescript-eslint's parser, where it is not asked for types. */
export function typescriptModel({ languageOptions }: Config): Model | undefined {
  const { parser, ecmaVersion, sourceType, parserOptions = {} } = languageOptions;
  if (parser?.meta?.name !== "typescript-eslint/parser" || !parser.meta.version?.startsWith("8.")) return undefined;
  const options = { ecmaVersion, sourceType, ...parserOptions, range: true };
  const parse = (text: string): Parsed => parser.parseForESLint?.(text, { ...options, filePath: "a.tsx" }) as Parsed;
  const { ast, visitorKeys, services, scopeManager } = parse(SAMPLE);
  const analyze = analyzerOf(parser);
  const { jsxPragma, jsxFragmentName, lib, ecmaFeatures } = parserOptions;
  const given = { jsxPragma, jsxFragmentName, lib, globalReturn: ecmaFeatures?.globalReturn };
  const analyzeScopes = (root: EstreeNode): Scopes =>
    analyze?.(root, { ...given, sourceType: ast.sourceType }) as Scopes;
  const isAlike = (own: Scopes): boolean =>
    own.variables.length === scopeManager.variables.length && own.scopes.length === scopeManager.scopes.length;
  if (!analyze || !visitorKeys.TSImportType?.includes("source") || !isAlike(analyzeScopes(ast))) return undefined;

  return {
    astType: "ts",
    visitorKeys,
    sourceType: ast.sourceType as string,
    optionsFor(path) {
      const lang = LANGUAGES.find(([pattern]) => pattern.test(path))?.[1];
      return lang && { lang, sourceType: "module" };
    },
    parse: (text) => parse(text).ast,
    mend,
    analyzeScopes,
    services(fallShort) {
      const map = missingNodes(fallShort);
      return { ...services, esTreeNodeToTSNodeMap: map, tsNodeToESTreeNodeMap: map };
    },
  };
}

/** Some rules fetch TypeScript's node first, and only then see that there is no checker to give it to. */
function missingNodes(fallShort: () => void): object {
  const refuse = (): never => {
    fallShort();
    throw new Error("There is no tree of TypeScript's own.");
  };
  const traps = { get: refuse, has: refuse, ownKeys: refuse, getOwnPropertyDescriptor: refuse };
  const standIns = new Map<object, object>();
  const get = (node: Partial<EstreeNode> | undefined): object => {
    if (!node?.type) return refuse();
    return standIns.get(node) ?? (standIns.set(node, new Proxy({}, traps)).get(node) as object);
  };
  return { get, has: refuse };
}

/** The scope manager that belongs to this copy of the parser, which a configuration may have from any package. */
function analyzerOf({ parseForESLint }: Parser): ((ast: object, options: object) => Scopes) | undefined {
  const { cache } = createRequire(import.meta.url);
  const home = Object.keys(cache).find(
    (path) => /@typescript-eslint.parser.dist/.test(path) && cache[path]?.exports.parseForESLint === parseForESLint,
  );
  return home === undefined ? undefined : createRequire(home)("@typescript-eslint/scope-manager").analyze;
}

function mend(node: EstreeNode, text: string): boolean {
  // A field that TypeScript adds is `undefined` when it is absent, where those of ESTree are `null`.
  if (node.typeAnnotation === null && node.type !== "TSTypePredicate") node.typeAnnotation = undefined;
  switch (node.type) {
    case "Identifier":
      return true;
    case "AssignmentPattern":
      if ((node.decorators as unknown[]).length > 0) node.range = [(node.left as EstreeNode).start, node.end];
      return true;
    case "TSEnumDeclaration":
      return alias(node, "members", (node.body as EstreeNode).members);
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return alias(node, "assertions", node.attributes);
    case "ImportExpression":
      return alias(node, "attributes", node.options);
    case "TSImportType":
      alias(node, "argument", { ...(node.source as EstreeNode), type: "TSLiteralType", literal: node.source });
      return true;
    case "TSMappedType": {
      const { key, constraint } = node as Record<string, EstreeNode>;
      const range = [key?.start, constraint?.end];
      const flags = { const: false, in: false, out: false };
      if (node.readonly === null) node.readonly = undefined;
      return alias(node, "typeParameter", { type: "TSTypeParameter", name: key, constraint, range, ...flags });
    }
    case "TemplateElement":
      (node.value as { raw: string }).raw = text.slice(node.start + 1, node.end - (node.tail ? 1 : 2));
      return true;
  }
  if (node.typeArguments === null) node.typeArguments = undefined;
  if (node.typeParameters === null) node.typeParameters = undefined;
  if (node.returnType === null) node.returnType = undefined;
  if (node.accessibility === null) node.accessibility = undefined;
  if (node.directive === null) node.directive = undefined;
  if (node.superTypeArguments === null) node.superTypeArguments = undefined;
  for (const key of ABSENT[node.type] ?? []) node[key] ??= undefined;
  return true;
}

/** A former name of a field, which older rules still read. */
function alias(node: EstreeNode, name: string, value: unknown): true {
  Object.defineProperty(node, name, { value, configurable: true, writable: true });
  return true;
}
