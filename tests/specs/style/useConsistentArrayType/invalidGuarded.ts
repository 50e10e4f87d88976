import type { Array } from "./matrix";

let ownArray: Array<number>;
let optionalItem: [ReadonlyArray<number>?];
