import { ast, defineRule, registerDiagnostic } from "@biomejs/runtime/plugin";

const rule = (kind, test) =>
  defineRule({
    query: ast(kind),
    run(node) {
      if (test(node)) registerDiagnostic(node, "warning", "Found.");
    },
  });

const nameOf = (node) => node.name?.valueToken;

export const noForEach = rule("JS_CALL_EXPRESSION", ({ callee }) => callee.member?.valueToken === "forEach");
export const noPlainErrors = rule("JS_NEW_EXPRESSION", ({ callee }) => nameOf(callee) === "Error");
export const noCastToAny = rule("TS_AS_EXPRESSION", ({ ty }) => ty.kind === "TS_ANY_TYPE");
export const noEnums = rule("TS_ENUM_DECLARATION", () => true);
export const noInternalImports = rule("JS_IMPORT", ({ importClause }) =>
  importClause.source.text.includes("/internal/"),
);
export const noObjectKeys = rule(
  "JS_STATIC_MEMBER_EXPRESSION",
  (node) => node.member.valueToken === "keys" && nameOf(node.object) === "Object",
);
export const noNestedConditionals = rule(
  "JS_CONDITIONAL_EXPRESSION",
  ({ alternate }) => alternate.kind === "JS_CONDITIONAL_EXPRESSION",
);
export const noLongParameterLists = rule("JS_FUNCTION_DECLARATION", ({ parameters }) => parameters.items.length > 4);
export const noInstanceof = rule("JS_INSTANCEOF_EXPRESSION", () => true);
export const noWhileLoops = rule("JS_WHILE_STATEMENT", () => true);
