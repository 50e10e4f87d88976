// should not generate diagnostics
const outside = function () {};
class Pen {
  draw() {}
  free(this: void) {}
  bound = () => {};
  borrowed = outside;
  size = 1;
}
declare let pen: Pen, shape: { draw: () => void }, kept: any, index: number, handlers: (() => void)[];
kept = [pen.free, pen.bound, pen.borrowed, pen.size, shape.draw, handlers[index]];
kept = [Math.round, console.log, Object.keys, Array.prototype.slice];
kept = [pen.draw(), pen.draw!(), pen?.draw(), pen.draw`text`, pen.draw.bind(pen), new pen.draw()];
kept = [!pen.draw, typeof pen.draw, pen.draw === kept, pen.draw instanceof Function, pen.draw && 1];
if (kept || pen.draw) pen.draw = kept;
switch (pen.draw) {}
export const { bound, size, missing, [kept]: dynamic, ...rest } = pen;
export declare function declared({ draw }: Pen, [{ pen: { draw: inner } }]: [{ pen: Pen }]): void;
class Quill extends Pen {
  copy() { this.draw = super.draw; }
}
[pen.draw] = kept;
