// should not generate diagnostics
let coupon;

const nothing = undefined;
export let prop = undefined;
function find(): Item | undefined { return undefined; }
function shadowed(undefined) { return undefined; }
use(undefined);
