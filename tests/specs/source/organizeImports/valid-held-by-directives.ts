// should not generate diagnostics
import zoom from "zoom";
// @ts-expect-error: reaches across the blank line

import tick from "tick";
import plot from "plot"; // @ts-ignore
import line from "line";
// @ts-expect-error: covers both statements
import grid from "grid"; import fill from "fill";
import {
  // biome-ignore-start lint/style/useNamingConvention: theirs
  dot_size,
  // biome-ignore-end lint/style/useNamingConvention: theirs
  dash,
} from "dot";
// @ts-nocheck
import axis from "axis";
