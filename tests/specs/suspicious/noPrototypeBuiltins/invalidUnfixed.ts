const withoutKey = stock.hasOwnProperty();
const withExtraArgument = stock.hasOwnProperty(sku, shelf);
class Child extends Stock { onSuper() { return super.hasOwnProperty(sku); } }
const withLocalObject = (Object) => stock.hasOwnProperty(sku);
const earlierOptionalMember = shop?.stock.hasOwnProperty(sku);
const optionalCall = stock.hasOwnProperty?.(sku);
const assertedInChain = shop?.stock!.hasOwnProperty(sku);
