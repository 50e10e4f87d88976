let names: string[];
let ids: readonly (string | number)[];
let keys: keyof Row[];
