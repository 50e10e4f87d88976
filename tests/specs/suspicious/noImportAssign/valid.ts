// should not generate diagnostics
import required = require("./limits.js");
required = defaults;
