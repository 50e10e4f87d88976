export const isNode = typeof process === "object";
