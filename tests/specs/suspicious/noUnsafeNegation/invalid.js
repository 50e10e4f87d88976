if (!sku in stock) reorder();
use(!failure instanceof Error);
