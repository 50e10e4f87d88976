import type { Leaf } from "./leaf.js";
