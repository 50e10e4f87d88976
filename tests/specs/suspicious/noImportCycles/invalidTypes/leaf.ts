export type Leaf = import("./tree.js");
