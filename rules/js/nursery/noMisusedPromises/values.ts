import { asMethodCall, type JsFile, type Node, type Types } from "ecotone/js";
import { mayBeObject, mayReturnPromise } from "./shapes.js";

const PREDICATE_METHODS = ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"];

export function promisesAsPredicates(file: JsFile, types: Types): Node[] {
  return file.nodes("CallExpression").flatMap((node) => {
    const call = asMethodCall(node, ...PREDICATE_METHODS);
    const predicate = call?.arguments[0];
    return predicate && mayReturnPromise(predicate, types) && types.isArray(call.callee.object) ? predicate : [];
  });
}

export function spreadPromises(file: JsFile, types: Types): Node[] {
  const spread = file.nodes("SpreadElement").map(({ argument }) => argument);
  return spread.filter((node) => mayBeObject(node) && types.isThenable(node));
}
