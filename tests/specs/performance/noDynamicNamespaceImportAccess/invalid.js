import * as icons from "./icons.js";
const icon = icons[name];
