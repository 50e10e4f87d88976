// should generate diagnostics
import prices from "./prices.json";
import rates from "./rates.json" with { cache: "no" };
import zones from "./zones.json" with {};
