import { declareLintRule, today } from "ecotone";
import { ast } from "ecotone/graphql";
import { useDeprecatedDateOptions } from "../../../rule-options/generated.js";

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d)?)?$/;

/**
 * Require a deletion date on `@deprecated`, and report it once it has passed.
 *
 * Without a date, deprecated parts of a schema tend to stay for good. The format is `YYYY-MM-DD`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * type Order { sum: Int @deprecated(reason: "Use `total`.") }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * type Order { sum: Int @deprecated(reason: "Use `total`.", deletionDate: "2999-06-30") }
 * ```
 */
export default declareLintRule({
  name: "useDeprecatedDate",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/require-deprecation-date" }],
  options: useDeprecatedDateOptions,
  query: ast("Directive"),

  run({ node, file, options }) {
    if (node.name.value !== "deprecated") return;
    const value = node.arguments.find(({ name }) => name.value === options.argumentName)?.value;
    if (!value) return "missing";
    const date = value.type === "StringValue" ? DATE.exec(value.value)?.[1] : undefined;
    // `Date` rolls a day that does not exist over into the next month.
    if (!date || !new Date(date).toJSON()?.startsWith(date)) return "malformed";
    return date < today(file).slice(0, date.length) && "passed";
  },

  diagnostic({ node, options: { argumentName } }, fault) {
    const why = "The date tells clients how long they have, and the schema's owners when to clean up.";
    if (fault === "passed") {
      return {
        at: node,
        message: "The deletion date has passed.",
        why,
        help: "Delete what is deprecated, or set a later date.",
      };
    }
    const message =
      fault === "missing" ? "This deprecation has no deletion date." : "The deletion date is not a valid date.";
    return { at: node, message, why, help: `Write \`${argumentName}: "YYYY-MM-DD"\`.` };
  },
});
