import * as dates from "./dates.js";
