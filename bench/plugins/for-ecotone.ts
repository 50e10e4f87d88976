import { declareLintRule, definePlugin, type Range } from "ecotone";
import { ast, isIdentifier, memberName, semantic } from "ecotone/js";

const common = {
  version: "1.0.0",
  diagnostic: (ctx: object) => ({
    at: (ctx as { node: Range }).node,
    message: "Found.",
    why: "It is counted.",
    help: "None.",
  }),
};

const rules = [
  declareLintRule({
    ...common,
    name: "noRawTimers",
    query: semantic("CallExpression"),
    run: ({ node: { callee }, model }) =>
      (isIdentifier(callee, "setTimeout") || isIdentifier(callee, "setInterval")) && model.isGlobal(callee),
  }),
  declareLintRule({
    ...common,
    name: "noForEach",
    query: ast("CallExpression"),
    run: ({ node }) => memberName(node.callee) === "forEach",
  }),
  declareLintRule({
    ...common,
    name: "noPlainErrors",
    query: ast("NewExpression"),
    run: ({ node }) => isIdentifier(node.callee, "Error"),
  }),
  declareLintRule({
    ...common,
    name: "noCastToAny",
    query: ast("TSAsExpression"),
    run: ({ node }) => node.typeAnnotation.type === "TSAnyKeyword",
  }),
  declareLintRule({ ...common, name: "noEnums", query: ast("TSEnumDeclaration"), run: () => true }),
  declareLintRule({
    ...common,
    name: "noInternalImports",
    query: ast("ImportDeclaration"),
    run: ({ node }) => node.source.value.includes("/internal/"),
  }),
  declareLintRule({
    ...common,
    name: "noObjectKeys",
    query: ast("MemberExpression"),
    run: ({ node }) => isIdentifier(node.object, "Object") && memberName(node) === "keys",
  }),
  declareLintRule({
    ...common,
    name: "noNestedConditionals",
    query: ast("ConditionalExpression"),
    run: ({ node }) => node.alternate.type === "ConditionalExpression",
  }),
  declareLintRule({
    ...common,
    name: "noLongParameterLists",
    query: ast("FunctionDeclaration"),
    run: ({ node }) => node.params.length > 4,
  }),
  declareLintRule({
    ...common,
    name: "noInstanceof",
    query: ast("BinaryExpression"),
    run: ({ node }) => node.operator === "instanceof",
  }),
  declareLintRule({ ...common, name: "noWhileLoops", query: ast("WhileStatement"), run: () => true }),
];

export default definePlugin({ name: "custom", rules });
