// should not generate diagnostics
import "./d.json";
import prices, { currency } from "./e.json";
import { default as whole } from "./a.json";
import { version } from "./b.json";
import * as all from "./c.json";
