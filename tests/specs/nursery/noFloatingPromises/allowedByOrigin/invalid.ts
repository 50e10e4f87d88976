import { Listed as Elsewhere } from "./valid";
import { Vendored } from "vendor";
declare class Listed extends Promise<void> { constructor() }
new Vendored();
new Elsewhere();
new Listed();
