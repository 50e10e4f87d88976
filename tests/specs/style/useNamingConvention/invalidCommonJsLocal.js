const file_system = require("node:fs");
file_system.rmSync(target);
