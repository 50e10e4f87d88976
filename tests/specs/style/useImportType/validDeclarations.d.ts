// should not generate diagnostics
import { Order } from "./order";
export declare const latest: Order;
