import { isInternalError } from "../analyzer/category.js";
import { Change } from "../analyzer/edits/change.js";
import type { Finding } from "../analyzer/finding.js";
import type { FixResult } from "../analyzer/fixes/fix-loop.js";
import { harmOf } from "../analyzer/fixes/harm.js";
import { revise } from "../analyzer/fixes/revision.js";
import { renderFindings } from "../scaffold/trial/render.js";
import { ownFindings, type Trial } from "../scaffold/trial/trial.js";
import type { Fault } from "./problem.js";

/** What no rule may do on any input: crash, leave a finding unexplained, or offer a fix that does harm. */
export function faultsInConduct(trial: Trial, fixed: FixResult | undefined): Fault[] {
  const fault = (message: string, findings: readonly Finding[]): Fault[] =>
    findings.length === 0 ? [] : [{ message, evidence: renderFindings(trial.source, findings.slice(0, 3)) }];

  if (trial.files.some(({ syntax }) => !syntax.isUsable)) return fault("This code does not parse.", trial.findings);
  const crashes = fault("The rule threw.", trial.findings.filter(isInternalError));
  if (crashes.length > 0) return crashes;

  const own = ownFindings(trial);
  const harms = own.flatMap((finding) => faultsInFix(trial, finding));
  return [
    ...fault("A diagnostic has no `why`.", own.filter(lacksReason)),
    ...fault("A diagnostic has neither a fix nor a `help`.", own.filter(lacksRemedy)),
    ...(harms.length > 0 ? harms : faultsInConvergence(fixed)),
  ];
}

/** Each fix is tried alone, as an editor applies it. */
function faultsInFix(trial: Trial, finding: Finding): Fault[] {
  const { fix } = finding;
  if (!fix) return [];
  const change = new Change([{ ...finding, fix }]);
  const harm = harmOf(trial, change, revise(trial, change, trial.parse));
  return harm ? [{ message: `A fix would have ${harm}.`, evidence: renderFindings(trial.source, [finding]) }] : [];
}

function faultsInConvergence(fixed: FixResult | undefined): Fault[] {
  const failures = fixed?.findings.filter(isInternalError) ?? [];
  return failures.map(({ message }) => ({ message: "The fixes do not converge.", evidence: message }));
}

function lacksReason({ why }: Finding): boolean {
  return !why?.trim();
}

function lacksRemedy({ fix, help }: Finding): boolean {
  return !(fix?.message.trim() || help?.trim());
}
