/* should not generate diagnostics */
import zoom from "zoom";
import {
  tick,
  // biome-ignore-start lint/style/useNamingConvention: reaches past the statement
  tick_size,
} from "tick";
import plot from "plot";
// biome-ignore-end lint/style/useNamingConvention: reaches past the statement
import line from "line";
// @ts-expect-error: also covers the call
import grid from "grid"; grid.draw();
