let names: Array<string>;
let grid: ReadonlyArray<number>[];
let rows: Array<ReadonlyArray<Cell>>;
