const route = `/shop/${"cart"}`;

use(`${'say "hi"'}`, `"it's" ${"on"}`, `\0${"1"}`);
