/* should not generate diagnostics */
import "AKIAFAKEFAKEFAKEFAKE";
type AsType = "AKIAFAKEFAKEFAKEFAKE";
enum AsName { "AKIAFAKEFAKEFAKEFAKE" }
