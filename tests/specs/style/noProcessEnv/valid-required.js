// should not generate diagnostics
const process = require("node:process");
const { versions: env } = require("node:process");
listen(process.env.PORT, env.node);
