import * as core from "../../../analyzer/index.js";
import * as css from "../../../languages/css/index.js";
import * as graphql from "../../../languages/graphql/index.js";
import * as js from "../../../languages/js/index.js";
import * as json from "../../../languages/json/index.js";

/** What a plugin's imports of this package stand for: the running instance, whatever is installed beside the plugin. */
export const ENTRY_POINTS: ReadonlyMap<string, object> = new Map(
  Object.entries({
    ecotone: core,
    "ecotone/js": js,
    "ecotone/css": css,
    "ecotone/json": json,
    "ecotone/graphql": graphql,
  }).map(([name, members]) => [name, Object.defineProperty({ ...members }, "__esModule", { value: true })]),
);
