// The chart.

/** @jsxImportSource preact */
import plot from "plot";
import axis from "axis";
