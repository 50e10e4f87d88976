// should not generate diagnostics
const route = base + "/cart";

use(count + 1 + "st", "$" + "{name}", "a" + ("b" + page));
use("a long line " +
  "and its rest");
const onlyNumbers = 1 + 2;
const groupHoldsAName = "/" + (page + "/");
const notArithmetic = "bit" + (1 << 2);
const notConstant = ["size" + count * 2, "size" + 2 * count];
const numberBeforeGroup = 1 + (page + "/") + "edit";
const groupAfterAName = count + (page + "/") + "edit";
