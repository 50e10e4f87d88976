// should not generate diagnostics
let payload: unknown;
type Box<T extends any> = { any: T };
