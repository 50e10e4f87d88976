// should generate diagnostics
import query from "qs/lib/parse";
import "mocks";
require("@web/client");
