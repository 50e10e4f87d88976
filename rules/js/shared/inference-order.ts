import { type AnyFunction, isFunction, type Node, returnedExpressions } from "ecotone/js";

/**
 * Whether TypeScript may infer other types once `values`, given in their sorted order, are moved. It checks callbacks
 * with untyped parameters from first to last, so what one returns can type the parameters of a later one only.
 */
export function upsetsInference(
  values: readonly (Node | null | undefined)[],
  mayProduce: (callback: AnyFunction) => boolean = () => true,
): boolean {
  let lastConsumer = -1;
  for (const callback of values.filter(isFunction)) {
    const isConsumer = callback.params.some(isUntyped);
    // A function that is not an arrow has an untyped `this`.
    const isDeferred = isConsumer || callback.type !== "ArrowFunctionExpression";
    const isProducer = isDeferred && returnedExpressions(callback).length > 0 && mayProduce(callback);
    if (isProducer && lastConsumer > callback.start) return true;
    if (isConsumer) lastConsumer = Math.max(lastConsumer, callback.start);
  }
  return false;
}

function isUntyped(parameter: Node): boolean {
  const pattern = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  return !("typeAnnotation" in pattern && pattern.typeAnnotation);
}
