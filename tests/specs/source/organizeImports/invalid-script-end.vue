<script>
import plot from "plot"
import axis from "axis"</script>
