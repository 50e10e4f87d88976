import { analyze } from "../../analyzer/analyze.js";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import { ProjectHost } from "../../analyzer/project-host.js";
import { activate, RuleSet } from "../../analyzer/rule-set.js";
import { parseJs } from "../../languages/js/parse.js";

/** A source in `/project`, with `files` beside it. */
export function sourceOf(text, { name = "input.tsx", configuration = {}, files = {} } = {}) {
  const host = new ProjectHost("/project", (path) => files[path.replace("/project/", "")]);
  return { path: `/project/${name}`, text, configuration, host };
}

export function parse(text, options?) {
  return parseJs(sourceOf(text, options))[0];
}

/** The rules as the group `test`. */
export function ruleSet(...rules) {
  const active = rules.map((rule) => activate(rule, `lint/test/${rule.name}`));
  const known = ["lint", "lint/test", ...active.map(({ category }) => category)];
  return new RuleSet(active, { statusOf: (name) => (known.includes(name) ? "runs" : "unknown"), nearest() {} });
}

export function lint(text, ...rules) {
  return analyze([parse(text)], ruleSet(...rules), { wantsFix: () => true });
}

export function fix(text, ...rules) {
  return fixSource(sourceOf(text), parseJs, ruleSet(...rules), { upTo: "unsafe" });
}

/** `line:category` for each finding. */
export function summary(text, findings) {
  return findings.map(({ start, category }) => `${text.slice(0, start).split("\n").length}:${category}`);
}

/** A rule that reports what `run` accepts, and applies `edits` to it. */
export function ruleOf(name, query, run, edits?, rest = {}) {
  return {
    kind: "lint",
    name,
    version: "next",
    query,
    run,
    diagnostic: ({ node }) => ({ at: node, message: "Found.", why: "Because.", instance: node.name }),
    ...(edits && { fixKind: "safe", action: (ctx) => ({ message: "Change it.", edits: edits(ctx) }) }),
    ...rest,
  };
}
