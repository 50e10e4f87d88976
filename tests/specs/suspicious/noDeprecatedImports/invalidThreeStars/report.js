import { readDate } from "./dates.js";
