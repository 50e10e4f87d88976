// `createOnce` is the faster of oxlint's two ways to write a rule.
const rule = (type, test) => ({
  createOnce: (context) => ({
    [type](node) {
      if (test(node, context)) context.report({ node, message: "Found." });
    },
  }),
});

function isGlobal(identifier, context) {
  for (let scope = context.sourceCode.getScope(identifier); scope; scope = scope.upper) {
    if (scope.set.get(identifier.name)?.defs.length > 0) return false;
  }
  return true;
}

export default {
  meta: { name: "custom" },
  rules: {
    noRawTimers: rule(
      "CallExpression",
      ({ callee }, context) =>
        (callee.name === "setTimeout" || callee.name === "setInterval") && isGlobal(callee, context),
    ),
    noForEach: rule("CallExpression", ({ callee }) => callee.property?.name === "forEach"),
    noPlainErrors: rule("NewExpression", ({ callee }) => callee.name === "Error"),
    noCastToAny: rule("TSAsExpression", ({ typeAnnotation }) => typeAnnotation.type === "TSAnyKeyword"),
    noEnums: rule("TSEnumDeclaration", () => true),
    noInternalImports: rule("ImportDeclaration", ({ source }) => source.value.includes("/internal/")),
    noObjectKeys: rule(
      "MemberExpression",
      ({ object, property }) => object.name === "Object" && property.name === "keys",
    ),
    noNestedConditionals: rule("ConditionalExpression", ({ alternate }) => alternate.type === "ConditionalExpression"),
    noLongParameterLists: rule("FunctionDeclaration", ({ params }) => params.length > 4),
    noInstanceof: rule("BinaryExpression", ({ operator }) => operator === "instanceof"),
    noWhileLoops: rule("WhileStatement", () => true),
  },
};
