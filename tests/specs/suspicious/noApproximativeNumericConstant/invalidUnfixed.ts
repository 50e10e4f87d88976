const enum Turn {
  Half = 3.14159,
}
declare const half = 3.14159;
const fixed = 3.14159 as const;
