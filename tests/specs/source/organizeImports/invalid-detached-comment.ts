start();

// A section of its own.

import plot from "plot";
import axis from "axis";
import "./setup";
// Another section.

import zoom from "zoom";

// About tick.
import tick from "tick";
