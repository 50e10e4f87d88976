// should not generate diagnostics
const method = "GET" as const;
let port: 80 | 443 = 80;
const notAStringOrNumber = true as true;
const otherValue = "GET" as "PUT";
