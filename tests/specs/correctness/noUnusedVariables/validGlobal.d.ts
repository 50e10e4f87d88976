// should not generate diagnostics
type Sku = string;
interface Box<Item> {}
