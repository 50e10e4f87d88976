// should not generate diagnostics
const route = base + "/cart";

use(count + 1 + "st", "$" + "{name}", "a" + ("b" + page));
use("a long line " +
  "and its rest");
