import { Listed as Elsewhere } from "./valid";
import { Vendored } from "vendor";
declare class Listed { status: number }
Promise.reject(new Vendored());
Promise.reject(new Elsewhere());
Promise.reject(new Listed());
