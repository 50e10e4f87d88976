import type {} from "./order.js";
