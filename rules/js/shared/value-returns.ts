import { defineService } from "ecotone";
import { enclosingFunction, isIdentifier, type JsFile, type NodeOf } from "ecotone/js";

/** The functions with a `return` that has an argument: `any` at all, or one that is `defined`, unlike `undefined`. */
export const returningFunctions = defineService(function returningFunctions(file: JsFile) {
  const returns = file.nodes("ReturnStatement").filter(({ argument }) => argument);
  const owners = (statements: readonly NodeOf<"ReturnStatement">[]) => new Set(statements.map(enclosingFunction));
  return {
    any: owners(returns),
    defined: owners(returns.filter(({ argument }) => !isIdentifier(argument, "undefined"))),
  };
});
