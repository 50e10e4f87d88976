// should not generate diagnostics
let names: string[];
let ids: Array<string | number>;
