// should not generate diagnostics
const method = "GET" as const;
let port: 80 | 443 = 80;
