import plot from "plot"
import axis from "axis"
;

import zoom from "zoom";
import tick from "tick";
