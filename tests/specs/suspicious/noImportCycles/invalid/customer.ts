export * from "./address";
import type { BackToOrder } from "./order.js";
import "./not-written-yet.js";
