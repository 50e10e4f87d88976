// The chart.
// eslint-disable-next-line ban-ts-comment
// @ts-ignore
import plot from "plot";
import axis from "axis";
