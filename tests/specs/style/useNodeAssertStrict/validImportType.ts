// should not generate diagnostics
type Assert = typeof import("node:assert");
