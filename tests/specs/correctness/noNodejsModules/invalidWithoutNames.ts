import {} from "node:fs";
export {} from "node:path";
