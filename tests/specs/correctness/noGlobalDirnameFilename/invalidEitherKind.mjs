export const here = typeof __dirname === "string" ? __dirname : ".";
