// should not generate diagnostics
type Size = "small" | "large";
const enum Side { Left }
declare enum Mode { Dark }
