// should not generate diagnostics
export {};
