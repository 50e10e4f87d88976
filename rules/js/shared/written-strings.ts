import { isStringLiteral, type Node } from "ecotone/js";

const NOT_EXPRESSIONS =
  /^(?:TSLiteralType|JSXAttribute|(?:Import|ExportAll|ExportNamed|TSModule)Declaration|(?:Import|Export)Specifier|ImportAttribute|TSImportType|TSExternalModuleReference)$/;

/** Whether `node` is a string that stands as a value, not as a key, type, directive, module name or JSX attribute. */
export function isStringExpression(node: Node): boolean {
  if (!isStringLiteral(node) || isStringKey(node)) return false;
  const { parent } = node;
  return parent.type === "ExpressionStatement" ? !parent.directive : !NOT_EXPRESSIONS.test(parent.type);
}

/** Whether `node` is the quoted name of a member. */
export function isStringKey(node: Node): boolean {
  const { parent } = node;
  return (
    isStringLiteral(node) &&
    parent !== null &&
    "computed" in parent &&
    !parent.computed &&
    "key" in parent &&
    parent.key === node
  );
}
