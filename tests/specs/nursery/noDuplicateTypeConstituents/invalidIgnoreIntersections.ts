type Union = 1 | 1;
type Intersection = {} & {};
declare function optional(name?: string | undefined): void;
