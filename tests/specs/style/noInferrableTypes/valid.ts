// should not generate diagnostics
let retries = 3;
const limit: number = 3;
let unit: "kg" = "kg";
let label: string = null;
let fromACall: number = count();
let fromARegex: string = /not a primitive/;
const narrowerThanItsValue: true = !isDone;
