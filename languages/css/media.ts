import type { Range } from "../../analyzer/syntax.js";
import type { AtRule, Identifier, Value } from "./nodes.js";
import { isDelimiter, keywordOf, splitAtCommas } from "./values.js";

/** One query of a comma-separated list, such as `screen and (width > 40em)`. */
export interface MediaQuery extends Range {
  readonly mediaType: Identifier | undefined;
  /** The names of the features that it tests. */
  readonly features: readonly Identifier[];
}

const OPERATORS = ["not", "only", "and", "or"];

/** The media queries of `@media`, `@import` or `@custom-media`. Other at-rules have none. */
export function mediaQueriesOf(rule: AtRule): MediaQuery[] {
  return splitAtCommas(queryListOf(rule)).flatMap((values) => {
    const [first] = values;
    if (!first) return [];
    return {
      start: first.start,
      end: (values.at(-1) ?? first).end,
      mediaType: namesIn(values)[0],
      features: values.flatMap(featuresIn),
    };
  });
}

function queryListOf({ name, prelude }: AtRule): readonly Value[] {
  if (name === "media") return prelude;
  if (name === "custom-media") return prelude.slice(1);
  return name === "import" ? prelude.slice(1).filter((value) => !isImportModifier(value)) : [];
}

function isImportModifier(value: Value): boolean {
  if (value.type === "Function") return !OPERATORS.includes(value.name);
  return value.type === "DeclarationCondition" || keywordOf(value) === "layer";
}

function featuresIn(value: Value): Identifier[] {
  if (value.type !== "Group" && !(value.type === "Function" && OPERATORS.includes(value.name))) return [];
  const names = namesIn(value.children).slice(0, 1);
  return isDelimiter(value.children[1], ":") ? names : [...names, ...value.children.flatMap(featuresIn)];
}

function namesIn(values: readonly Value[]): Identifier[] {
  return values.filter(
    (value): value is Identifier => value.type === "Identifier" && !OPERATORS.includes(keywordOf(value)),
  );
}
