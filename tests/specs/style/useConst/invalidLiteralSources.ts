import { DEFAULT_MODE } from "./modes";
const chosen = isNight ? "dark" : "dim";

let literalFirst = isNight ? "dark" : load();
let literalLast = isNight ? load() : "dark";
let bothLiteral = "dark" || "dim";
let imported = DEFAULT_MODE;
let copiedChoice = chosen;
log(literalFirst === "light", literalLast === "light", bothLiteral === "light");
log(imported === "light", copiedChoice === "light");
