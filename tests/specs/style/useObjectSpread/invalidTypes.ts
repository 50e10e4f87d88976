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
interface Dimmer { watts: number; dim(): void }
declare const dimmer: Dimmer, either: Lamp | Dimmer, list: string[];
const literal = { watts: 5, mode: current() };
const computedKeys = { [key]: 1 };
const withMethodSignature = Object.assign({}, dimmer);
const ofUnion = Object.assign({}, either);
const ofArray = Object.assign({}, list);
const withComputedKey = Object.assign({}, computedKeys);
const safeOverLiteral = Object.assign({}, literal, { watts: 9 });
const overCall = Object.assign({}, literal, { mode: "on" });
install(Object.assign({}, lamp, { excessInArgument: true }));
