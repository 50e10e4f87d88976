// should not generate diagnostics
const { 100000: inPattern } = { 100000: "key" };
class Limits { 100000 = "member"; }
type Bounds = 100000 | -100000;
