import plot from "plot"
import axis from "axis"; start();

import zoom from "zoom"; // about zoom
import tick from "tick"; resume();

import line from "line";
import grid from "grid"; finish();
