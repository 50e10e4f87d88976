const method = "GET" as "GET";
let port: 80 = 80;
const verb = <"PUT">"PUT";
