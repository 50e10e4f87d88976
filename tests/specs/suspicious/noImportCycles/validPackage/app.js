// should not generate diagnostics
import "theme";
