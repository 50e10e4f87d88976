import { type Edit, replace } from "ecotone";
import { fileOf, type Node, removeStatement } from "ecotone/js";
import { isTypeChecked } from "./type-checked.js";

/** Like `removeStatement`, but leaves `if (…) {}` for TypeScript, which rejects `if (…) ;`. */
export function removeStatementOrBranch(statement: Node): Edit {
  const { parent } = statement;
  const isBranch = parent?.type === "IfStatement" && parent.consequent === statement;
  return isBranch && fileOf(statement).get(isTypeChecked) ? replace(statement, "{}") : removeStatement(statement);
}
