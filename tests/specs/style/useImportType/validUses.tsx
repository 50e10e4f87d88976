// should not generate diagnostics
import { Base } from "./a.js";
import { Exported } from "./b.js";
import { DefaultExport } from "./c.js";
import { Element } from "./d.js";
import { computedKey } from "./e.js";
import { Tested } from "./f.js";
import { Level } from "./g.js";
import { instantiated } from "./h.js";
export class Till extends Base {}
export { Exported };
export default DefaultExport;
export const view: Element = <Element />;
export interface Keyed { [computedKey]: string }
export const isTested = (value: Tested) => value instanceof Tested;
export enum Volume { Low = Level.Low }
export const forText = instantiated<string>;
