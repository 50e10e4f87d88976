import { globalsOf } from "ecotone/js";
import { wordsOf } from "../../shared/words.js";

const ENVIRONMENTS = ["builtin", "browser", "node", "serviceworker", "worker", "sharedWorker"];

/** Experimental browser globals, which are far more often a variable or an import that was forgotten. */
const TOO_ORDINARY = ["ai", "fence", "model", "viewport", "when", "Observable", "Origin", "Subscriber", "Viewport"];

/** The global object has these from `Object.prototype`. */
const INHERITED = wordsOf(
  "constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf",
);

/** Whether the language, browsers, workers or Node provide `name`. */
export function isRuntimeGlobal(name: string): boolean {
  if (INHERITED.includes(name)) return true;
  return ENVIRONMENTS.some((environment) => globalsOf(environment).has(name)) && !TOO_ORDINARY.includes(name);
}
