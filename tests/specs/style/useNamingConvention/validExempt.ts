// should not generate diagnostics
export abstract class Widget {
  abstract NotStatic: number;
  constructor(Size: number) {}
  Draw(this: Widget) {}
}
export type Lookup = { [indexParameter: string]: number };
