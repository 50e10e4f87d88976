// should not generate diagnostics
const nothing = undefined;
export let title = undefined;
for (let last = undefined; ; ) {}
let { destructured } = undefined;
function shadowed(undefined) { let copy = undefined; }
