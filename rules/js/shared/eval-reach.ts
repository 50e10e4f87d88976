import { contains, defineService, type Range } from "ecotone";
import { callOf, type JsFile, semanticModel } from "ecotone/js";

const directEvals = defineService(function directEvals(file: JsFile) {
  return file
    .get(semanticModel)
    .globalReferences("eval")
    .filter(({ identifier }) => callOf(identifier));
});

/** Whether `range` holds a direct `eval`, whose code may use any name that it can see. */
export function hasDirectEval(file: JsFile, range: Range): boolean {
  return file.get(directEvals).some((use) => contains(range, use));
}
