// should not generate diagnostics
import shop from "./shop";
function load(require, exports) { exports.shop = require("./shop"); }
module.id = require.resolve("./shop");
const onlyRead = module.exports;
asAKey[exports] = shop;
module["exports"] = computedName;
