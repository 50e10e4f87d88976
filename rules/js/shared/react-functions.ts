import {
  type AnyFunction,
  type CallExpression,
  calleeName,
  dottedName,
  inferredName,
  isComponentName,
  outermostWrapper,
} from "ecotone/js";

/** Whether `name` is `use` followed by a capital. Bare `use` is exempt from the rules of hooks. */
export function isCustomHookName(name: string | undefined): boolean {
  return name !== undefined && /^use\p{Lu}/u.test(name);
}

/** Whether `fn` is a component by its name, and takes no more than props and a ref. */
export function isComponentFunction(fn: AnyFunction): boolean {
  const [, second, third] = fn.params;

  const takesProps = !second || (!third && second.type === "Identifier" && /ref$/i.test(second.name));
  return takesProps && namesOf(fn).some(isComponentName);
}

/** Whether the call makes a component of its argument. */
export function isMemoOrForwardRef(call: CallExpression): boolean {
  const name = calleeName(call);
  return name === "memo" || name === "forwardRef";
}

/** Whether `fn` is named like a hook. */
export function isHookFunction(fn: AnyFunction): boolean {
  return namesOf(fn).some(isCustomHookName);
}

/** The function's own name, and that of the variable that holds it. */
function namesOf(fn: AnyFunction): (string | undefined)[] {
  const holder = outermostWrapper(fn).parent;
  return [inferredName(fn), holder?.type === "VariableDeclarator" ? dottedName(holder.id) : undefined];
}
