import "node:fs";
import { anything } from "./legacy.cjs";
import palette, { gray, grey } from "~/index";
export * from "./fonts.js";
import("./icons.js");
