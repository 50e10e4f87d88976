const route = "/shop" + "/cart";

use(base + "/" + 'say "hi"' + 2 + page + "a" + "b");
use(`${base}/` + "`cart`", 1 + "st", (base + "/") + ("a" + "b"));
use(1 + 2 + "rd", "\0" + "1");
