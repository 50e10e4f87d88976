const { join } = require("node:path");
module.exports = join(__dirname, "assets");
