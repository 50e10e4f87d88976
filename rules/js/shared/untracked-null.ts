import type { Types } from "ecotone/js";

interface NullTrackingOptions {
  readonly allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: boolean;
}

/** Whether a rule about `null` has to say that the types of this file do not show it. */
export function isBlindToNull(types: Types, options: NullTrackingOptions): boolean {
  return !options.allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing && !types.tracksNull;
}

export const BLIND_TO_NULL = {
  at: "file",
  message: "This rule needs `strictNullChecks`, which is off for this file.",
  why: "Without it no type shows whether a value may be `null` or `undefined`.",
  help: "Turn on `strictNullChecks` in tsconfig.json, or turn this rule off.",
} as const;
