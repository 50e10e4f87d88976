// should not generate diagnostics
// biome-ignore lint/style/useExportsLast: the element is registered below
@element("shop-cart")
export class Cart {}

register(Cart);
