// should not generate diagnostics
let coupon;

const nothing = undefined;
export let prop = undefined;
function find(): Item | undefined { return undefined; }
function shadowed(undefined) { return undefined; }
use(undefined);
let throughGlobalObject = globalThis.undefined;
let { destructured } = undefined;
const { size: renamed = undefined } = item;
[assignedNotDeclared = undefined] = items;
