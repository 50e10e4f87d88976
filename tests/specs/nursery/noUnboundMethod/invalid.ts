class Pen {
  draw(this: Pen) {}
  wipe = function () {};
  static make() {}
}
declare let pen: Pen, maybe: Pen | undefined, action: "draw", kept: any;
const tools = { sharpen: function () {} };
kept = pen.draw;
kept(pen.wipe, tools.sharpen);
kept = maybe?.draw ?? pen[action];
kept = (kept && Pen.make) || `${pen.draw}`;
kept = [-pen.draw, pen.draw + "", window.alert, Promise.resolve];
export const { draw } = pen;
export const { draw: fromAnnotation }: Pen = kept;
export const { draw: fromValue }: { draw: () => void } = pen;
({ draw: kept } = pen);
export function inParameter({ draw }: Pen, { pen: { wipe } }: { pen: Pen }, { make }: any = Pen) {}
[pen].map(({ draw }) => draw);
class Quill extends Pen {
  copy() { kept.draw = super.draw; this.wipe = pen.draw; }
}
interface Math { round(): void }
export const ofOwnMath = (math: Math) => math.round;
export const pick = (list: number[], name: "push" | "length") => list[name];
kept = pen.draw ??= kept;
for (const { draw } of [pen]) kept = draw;
