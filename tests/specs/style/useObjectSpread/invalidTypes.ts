interface Lamp {
  mode: "on" | "off";
  watts: number;
}
declare const lamp: Lamp, change: Partial<Lamp>, scores: Record<string, number>, date: Date;
const twice = Object.assign({ watts: 5 }, { watts: 9 });
const overwritten = Object.assign({ watts: 5 }, lamp);
const widened = Object.assign({}, lamp, { mode: "on" });
const excess: Lamp = Object.assign({}, lamp, { room: "hall" });
const indexed = Object.assign({}, scores, { best: 1 });
const withMethods = Object.assign({}, date);
const safeMerge = Object.assign({}, lamp, change, { watts: 9, room: "hall" });
const safeCopy = Object.assign({}, scores);
