import type { Source } from "../../analyzer/host.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { messageOf } from "../../scaffold/authoring-error.js";
import type { NamedRule } from "../../scaffold/project/named-rules.js";
import { fixAll, run, setUpTrial, type Trial } from "../../scaffold/trial/trial.js";
import { faultsInConduct } from "../conduct.js";
import type { Fault } from "../problem.js";
import { type Outcome, snapshotText } from "../snapshots/text.js";
import { watchTrees } from "../tree-guard.js";
import type { SpecFile } from "./discovery.js";
import { faultsInExpectation } from "./expectation.js";
import { readInputs } from "./inputs.js";

export interface SpecResult {
  readonly spec: SpecFile;
  readonly trials: readonly Trial[];
  readonly faults: readonly Fault[];
  /** Absent when the spec could not be run. */
  readonly snapshot?: string;
}

/** Runs one file of a spec folder. Nothing comes of a file that is only there to be read, such as a package.json. */
export async function runSpec(rule: NamedRule, spec: SpecFile, folder: string): Promise<SpecResult | undefined> {
  if (!spec.expectation && !spec.path.endsWith(".jsonc") && !fileTypeOf(spec.path)) return undefined;
  try {
    const inputs = readInputs(rule, spec, folder);
    const outcomes = await Promise.all(inputs.sources.map((source) => runSource(rule, source)));
    const trials = outcomes.map(({ trial }) => trial);
    if (!trials.some((trial) => trial.isInRuleLanguage)) {
      const message = "This spec holds no code in the rule's language.";
      return spec.expectation && { spec, trials, faults: [{ message }] };
    }

    const misconduct = outcomes.flatMap(({ faults }) => faults);
    const faults = misconduct.length > 0 ? misconduct : faultsInExpectation(spec, inputs.text, trials);
    return { spec, trials, faults, snapshot: snapshotText(outcomes, inputs.optionsText) };
  } catch (error) {
    return { spec, trials: [], faults: [{ message: messageOf(error) }] };
  }
}

async function runSource(rule: NamedRule, source: Source): Promise<Outcome & { faults: Fault[] }> {
  const setup = await setUpTrial(rule, source);
  const findChange = watchTrees(setup.files);
  const trial = await run(setup);
  const change = findChange();
  const fixed = fixAll(trial);
  const mutation = change ? [{ message: `The rule changed ${change}. All rules share the tree: work on a copy.` }] : [];
  return { trial, fixed, faults: [...mutation, ...faultsInConduct(trial, fixed)] };
}
