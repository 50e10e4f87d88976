import Calendar from "./dates.js";
import { format, now, readDate, today } from "./index.js";
