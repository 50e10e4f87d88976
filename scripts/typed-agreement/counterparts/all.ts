import { ABOUT_ANY } from "./any.js";
import type { Counterpart } from "./counterpart.js";
import { ABOUT_OPERANDS } from "./operands.js";
import { ABOUT_PROMISES } from "./promises.js";

export const COUNTERPARTS: readonly Counterpart[] = [...ABOUT_PROMISES, ...ABOUT_ANY, ...ABOUT_OPERANDS];
