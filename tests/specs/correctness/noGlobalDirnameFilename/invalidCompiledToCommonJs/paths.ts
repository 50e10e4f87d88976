import { resolve } from "node:path";
export const assets = resolve(__dirname, "assets");
