const lines = [];

let total, coupon = null;
let startsAsNull = null;
for (const line of lines) var asLoopBody;
