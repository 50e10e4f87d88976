import { Implemented } from "./a.js";
import { Extended } from "./b.js";
import { Argument } from "./c.js";
import { Asserted, Satisfied } from "./d.js";
import { Original as Renamed } from "./e.js";
import { default as NamedDefault } from "./f.js";
import { ExportedAsType } from "./g.js";
import { hiddenByParameter } from "./h.js";
import { Guarded } from "./i.js";
export class Till implements Implemented {}
export interface Safe extends Extended { name: Renamed; key: NamedDefault }
export const cash = load<Argument>() as Asserted satisfies Satisfied;
export type { ExportedAsType };
export function count(hiddenByParameter: number) { return hiddenByParameter; }
export let total: typeof hiddenByParameter;
export const isGuarded = (value: unknown): value is Guarded => true;
