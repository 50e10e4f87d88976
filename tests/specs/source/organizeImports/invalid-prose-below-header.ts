// The file's header.

// About plot.
import plot from "plot";
import axis from "axis";
