import { paymentKey, publicKey } from "./index.js";
