import { InBlockComment } from "./block.js";
import { InLineComment } from "./line.js";

/* See {@link InBlockComment}. */
//* See {@link InLineComment}.
export const title = "Orders";
