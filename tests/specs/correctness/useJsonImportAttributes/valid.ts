// should not generate diagnostics
import prices from "./prices.json" with { type: "json" };
import type Rates from "./rates.json";
import zones from "./zones.js";
