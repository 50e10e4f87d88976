import { useCart, notAHook } from "@shop/cart";
import { wholeModule } from "moment";
