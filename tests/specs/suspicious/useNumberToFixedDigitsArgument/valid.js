// should not generate diagnostics
const label = price.toFixed(2);

use(new Decimal(price).toFixed(), price?.toFixed(), price["toFixed"]());
const hiddenByParentheses = (price.toFixed)();
