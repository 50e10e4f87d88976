let discount;
charge(total - discount);
export let exportedOutsideSvelte;
use(exportedOutsideSvelte);
for (const line of lines) var asLoopBody;
use(asLoopBody);
