import zoom from "zoom";
import tick from "tick";
// ecotone-ignore-start lint/style/noRestrictedImports: until the rewrite
import plot from "plot";
import line from "line";
// ecotone-ignore-end lint/style/noRestrictedImports: until the rewrite
import grid from "grid";
import fill from "fill";
/* eslint-disable camelcase */
import { dot_size } from "dot";
import { bar_size } from "bar"; /* eslint-enable camelcase */
import axis from "axis";
