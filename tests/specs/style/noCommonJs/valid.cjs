/* should not generate diagnostics */
module.exports = require("./shop");
