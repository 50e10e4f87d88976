// should not generate diagnostics
if (!(sku in stock)) reorder();
use((!sku) in flags, -offset in table);
