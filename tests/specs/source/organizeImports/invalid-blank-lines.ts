import plot from "plot";
import axis from "axis";

import staysBelowItsBlankLine from "zoom";
import "./setup";
import tick from "tick";

import losesItsBlankLine from "line";
import grid from "grid";
