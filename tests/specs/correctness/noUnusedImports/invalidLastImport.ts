// should generate diagnostics
import type { Row } from "./table.js";
import { Cell } from "./cell.js";
declare global {}
const wouldBecomeGlobal = 1;
