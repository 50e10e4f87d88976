import { untagged } from "./rates.js";
