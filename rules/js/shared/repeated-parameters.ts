import { type AnyFunction, boundNames } from "ecotone/js";

/** Whether two parameters share a name. A script allows that in a `function`, but not in an arrow or a method. */
export function repeatsParameter({ params }: AnyFunction): boolean {
  const names = params.flatMap(boundNames).map(({ name }) => name);
  return new Set(names).size < names.length;
}
