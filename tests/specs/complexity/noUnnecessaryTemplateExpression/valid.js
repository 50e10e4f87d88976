// should not generate diagnostics
const route = `/shop/${page}`;

use(`${page}${"s"}`, sql`${"cart"}`, `${3}`, `plain`);
use(`${"spans"}
two lines`);
