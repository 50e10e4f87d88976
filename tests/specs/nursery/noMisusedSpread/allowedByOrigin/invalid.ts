import { Listed as Elsewhere } from "./valid";
import { Vendored } from "vendor";
declare class Listed { open(): void }
({ ...new Vendored() });
({ ...new Elsewhere() });
({ ...new Listed() });
