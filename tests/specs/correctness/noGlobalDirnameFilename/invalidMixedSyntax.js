import { join } from "node:path";
module.exports = join(__dirname, "assets");
