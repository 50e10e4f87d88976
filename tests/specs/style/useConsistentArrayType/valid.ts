// should not generate diagnostics
let names: string[];
let ids: Array<string | number>;
let otherGeneric: Set<string>;
let nestedUnion: Array<Array<string | number>>;
