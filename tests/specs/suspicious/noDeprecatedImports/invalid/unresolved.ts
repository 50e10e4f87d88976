import { readDate } from "./not-written-yet.js";
