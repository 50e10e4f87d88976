// should not generate diagnostics
const vat = 1.19;
const gross = net * vat;
const table = { seats: -4 as const, first: rows[3] & 7, hours: days * 24 };
function parse(text, base = 16) { return parseInt(text, 36) + JSON.stringify(text, null, 4); }
const grid = <Grid columns={12} />;
enum Status { Gone = 410 }
type Die = 5 | -6;
log("not a number", true);
log(~7, -1);
const numberAsKey = { 404: notFound };
const valueOfComputedKey = { [status]: 404 };
const named = BigInt(500);
