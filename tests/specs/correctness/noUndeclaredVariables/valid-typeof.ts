// should not generate diagnostics
type Settings = typeof defaults.editor;
hasOwnProperty.call(globalThis, "process");
type Whole = typeof defaults;
