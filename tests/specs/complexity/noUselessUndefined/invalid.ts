let coupon = undefined;

const { size = undefined } = item, [first = undefined] = items;
function close(reason = undefined): void { return undefined; }
function* ticks() { yield undefined; }
function open(till: Till = undefined) {}
function retry() { for (;;) { var last = undefined; } }
