/* should not generate diagnostics */
import "nothing-to-compare-with";
