import { isValueDiscarded, type Node, outermostWrapper, type SemanticModel } from "ecotone/js";

/**
 * The places that use what `promise` resolves to: the `await` itself, or the reads of the variable that it is stored in.
 * `undefined` when the promise or its value goes where it cannot be followed.
 */
export function usesOfResult(promise: Node, model: SemanticModel): Node[] | undefined {
  let value = outermostWrapper(promise);
  if (value.parent?.type !== "AwaitExpression") return isValueDiscarded(value) ? [] : undefined;
  while (value.parent?.type === "AwaitExpression") value = outermostWrapper(value.parent);
  if (isValueDiscarded(value)) return [];

  const target = storedIn(value);
  if (!target) return [value];
  const variable = model.bindingOf(target);
  if (!variable || variable.isExported || variable.isUsedImplicitly) return undefined;
  return variable.reads.map(({ identifier }) => outermostWrapper(identifier));
}

function storedIn({ parent }: Node): Node | undefined {
  if (parent?.type === "VariableDeclarator") return parent.id;
  return parent?.type === "AssignmentExpression" && isValueDiscarded(parent) ? parent.left : undefined;
}
