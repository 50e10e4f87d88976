// should not generate diagnostics
if (!(sku in stock)) reorder();
use((!sku) in flags, -offset in table);
const onTheRight = sku in !stock;
const otherOperator = !isPaid === isFree;
