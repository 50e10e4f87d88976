import type { Array } from "./matrix";

let taken: number[];
let free: readonly number[];
