const closing = "</scr" + "ipt>";
const hidden = require("f" + "s");
const mode = "re" + "ad";
if (mode === "write") save();
class Base {
  readonly label = "no" + "ne";
}
const stillSafe = "re" + "ad";
const hiddenFromBundler = import("f" + "s");
const safeComputedAnyway = require(folder + "/" + "index");
