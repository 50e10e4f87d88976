import { type OptionsSchema, perOptions } from "ecotone";
import type { organizeImportsOptions } from "../../../../rule-options/generated.js";
import { sourceMatcher } from "../../shared/source-kinds.js";

export type Options = typeof organizeImportsOptions extends OptionsSchema<infer Value> ? Value : never;

/** What groups can ask about a statement. */
export interface Subject {
  readonly source: string | undefined;
  readonly isType: boolean;
  readonly isBare: boolean;
}

type Group = NonNullable<Options["groups"][number]>;
type Test = (subject: Subject) => boolean;

const BLANK_LINE = ":BLANK_LINE:";

const testsOf = perOptions(({ groups }: Options) => groups.map(spelledOut).map(compile));

/** The index of the first group that takes `subject`, or the number of groups. */
export function groupOf(subject: Subject, options: Options): number {
  const index = testsOf(options).findIndex((test) => test(subject));
  return index < 0 ? options.groups.length : index;
}

/** Whether a blank line belongs between two groups. */
export function areSeparated(earlier: number, later: number, { groups }: Options): boolean {
  return groups.slice(earlier, later).map(spelledOut).includes(BLANK_LINE);
}

/** A `null` in the configuration stands for a blank line, and arrives here as `undefined`. */
function spelledOut(group: Group | null | undefined): Group {
  return group ?? BLANK_LINE;
}

function compile(group: Group): Test {
  if (group === BLANK_LINE) return () => false;
  if (typeof group === "string") {
    const matches = sourceMatcher(group);
    return ({ source }) => source !== undefined && matches(source);
  }
  if (Array.isArray(group)) {
    const items = group.map((item) => {
      const isException = typeof item === "string" && item.startsWith("!");
      return { isException, test: compile(isException ? item.slice(1) : item) };
    });
    return (subject) => items.findLast(({ test }) => test(subject))?.isException === false;
  }
  const { type, kind, source } = group;
  const hasSource = source ? compile(source) : () => true;
  return (subject) =>
    (type ?? subject.isType) === subject.isType &&
    (!kind || (kind === "bare") === subject.isBare) &&
    hasSource(subject);
}
