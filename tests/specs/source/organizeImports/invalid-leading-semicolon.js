import plot from "plot"
import axis from "axis" // the scales

// Draw at once.
;(async () => plot(await axis))()
