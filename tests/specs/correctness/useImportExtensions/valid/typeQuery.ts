// should not generate diagnostics
export type Main = typeof import("./main");
