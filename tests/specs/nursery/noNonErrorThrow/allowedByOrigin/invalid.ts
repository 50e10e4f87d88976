import { Listed as Elsewhere } from "./valid";
import { Vendored } from "vendor";
declare class Listed { status: number }
() => { throw new Vendored(); };
() => { throw new Elsewhere(); };
() => { throw new Listed(); };
