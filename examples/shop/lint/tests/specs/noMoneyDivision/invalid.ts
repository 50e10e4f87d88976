import { order } from "./money.js";

order.total / 3;
