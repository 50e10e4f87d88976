import type { Comment, Range } from "../syntax.js";

export type SuppressionForm = "line" | "all" | "start" | "end";

/** One `biome-ignore` line of a comment. */
export interface Directive {
  readonly form: SuppressionForm;
  readonly targets: readonly Target[];
  readonly reason: Range & { readonly text: string };
}

/** A category, and the instance in parentheses after it. */
export interface Target extends Range {
  readonly category: string;
  readonly instance: string | undefined;
}

export interface MalformedDirective extends Range {
  readonly problem: string;
}

/** What an editor writes for the reason. It is reported until it is replaced. */
export const PLACEHOLDER_REASON = "<explanation>";

const DIRECTIVE = /^[\s*]*?(?:biome|ecotone)-ignore(?:-(all|start|end))?(?![a-z])(.*)/dgm;
const TARGET = /\s*([^\s:(]*)(?:\s*\(([^)]*)(\))?)?\s*/dy;

/** The directives in a comment, one for each of its lines that starts with a keyword. */
export function parseDirectives(comment: Comment, text: string): (Directive | MalformedDirective)[] {
  const { value } = comment;
  if (!value.includes("-ignore")) return [];
  const valueStart = text.indexOf(value, comment.start);
  return Array.from(value.matchAll(DIRECTIVE), (match) => {
    const form = (match[1] ?? "line") as SuppressionForm;
    return parseDirective(form, match[2] ?? "", valueStart + (match.indices?.[2]?.[0] ?? 0));
  });
}

function parseDirective(form: SuppressionForm, rest: string, offset: number): Directive | MalformedDirective {
  const whole = { start: offset, end: offset + rest.length };
  const targets: Target[] = [];
  let at = 0;
  while (rest[at] !== ":") {
    if (at === rest.length) return { ...whole, problem: "The suppression has no colon, and no reason after it." };
    TARGET.lastIndex = at;
    const match = TARGET.exec(rest) as RegExpExecArray;
    const [, category, instance, closer] = match;
    const [start = 0, end = 0] = match.indices?.[1] ?? [];
    at = TARGET.lastIndex;
    if (instance !== undefined && !closer) return { ...whole, problem: "The suppression lacks a closing parenthesis." };
    if (instance !== undefined && !category) return { ...whole, problem: "A parenthesis has no category before it." };
    if (category) targets.push({ start: offset + start, end: offset + end, category, instance: instance?.trim() });
  }

  const reason = rest.slice(at + 1).trim();
  if (reason === "") return { ...whole, problem: "The suppression gives no reason." };
  const start = offset + rest.indexOf(reason, at + 1);
  return { form, targets, reason: { start, end: start + reason.length, text: reason } };
}
