import { type Range, span } from "ecotone";
import { type AnyFunction, findToken, isFunction, type JsFile, methodOf, type Node, tokenBefore } from "ecotone/js";
import { isBareParameter } from "./parameters.js";

/** Whether `node` is a function, method or constructor. The rules that measure functions leave accessors out. */
export function isMeasuredFunction(node: Node): node is AnyFunction {
  if (!isFunction(node)) return false;
  const kind = methodOf(node)?.kind;
  return kind !== "get" && kind !== "set";
}

/** The parameter list of a function or signature, with its parentheses. */
export function parameterListOf(file: JsFile, params: readonly Node[]): Range | undefined {
  const [first] = params;
  const last = params.at(-1);
  if (!first || !last) return undefined;
  if (isBareParameter(first)) return first;
  const decorator = "decorators" in first ? first.decorators?.[0] : undefined;
  const open = tokenBefore(decorator && decorator.start < first.start ? decorator : first);
  return span(open ?? first, findToken(file, { start: last.end, end: file.text.length }, ")") ?? last);
}
