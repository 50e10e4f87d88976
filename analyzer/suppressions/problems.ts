import { splitCategory } from "../category.js";
import type { Finding } from "../finding.js";
import type { Range } from "../syntax.js";
import type { MalformedDirective, Target } from "./parse.js";

const EXAMPLE = "Write it as `biome-ignore lint/group/rule: the reason`.";

function warning(kind: string, { start, end }: Range, message: string, why: string, help: string): Finding {
  return { category: `suppressions/${kind}`, severity: "warn", start, end, message, why, help };
}

export function malformed(directive: MalformedDirective, help = EXAMPLE): Finding {
  const why = "A comment that cannot be read suppresses nothing.";
  return { ...warning("parse", directive, directive.problem, why, help), severity: "error" };
}

export function unknownCategory(target: Target, nearest: string | undefined): Finding {
  const problem = `There is no category \`${target.category}\`.`;
  return malformed({ ...target, problem }, nearest ? `Did you mean \`${nearest}\`?` : EXAMPLE);
}

export function otherLanguage(comment: Range, category: string): Finding {
  const { kind, name } = splitCategory(category);
  const problem = name === undefined ? "unknownGroup" : kind === "assist" ? "unknownAction" : "unknownRule";
  const why = "It never reports anything in this file.";
  return warning(problem, comment, `\`${category}\` is for another language.`, why, "Remove the suppression.");
}

export function placeholderReason(reason: Range): Finding {
  const why = "The next reader needs to know why the rule does not apply here.";
  return warning("incorrect", reason, "The reason is still the placeholder.", why, "Write the real reason.");
}

export function misplacedFileSuppression(comment: Range): Finding {
  const why = "It only takes effect above all of the file's code.";
  const help = "Move it to the top, or use `biome-ignore-start` and `biome-ignore-end`.";
  return warning("incorrect", comment, "This `biome-ignore-all` stands after code.", why, help);
}

export function unmatchedEnd(comment: Range, category: string): Finding {
  const why = "An end closes an earlier `biome-ignore-start` with the very same category.";
  const help = "Add the start, or remove this comment.";
  return warning("incorrect", comment, `No range for \`${category}\` is open here.`, why, help);
}

export function unclosedRange(comment: Range, category: string): Finding {
  const why = "It hides findings down to the end of the file.";
  const help = `Add \`biome-ignore-end ${category}: reason\` where it should stop.`;
  return warning("incorrect", comment, `The range for \`${category}\` is never closed.`, why, help);
}

export function unused(comment: Range, category: string, isShadowed: boolean): Finding {
  const why = isShadowed
    ? "A wider suppression already covers this code."
    : "No such finding starts in the code that it covers, and it could hide a future one.";
  const help = "Remove it, or move it to the line directly above the finding.";
  return warning("unused", comment, `This suppression of \`${category}\` has no effect.`, why, help);
}
