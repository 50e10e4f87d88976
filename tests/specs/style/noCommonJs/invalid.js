const shop = require("./shop");
module.exports = shop;
exports.open = true;
