import { BesideValueImport } from "./dialog";
import { open } from "./dialog";
import { BesideTypeImport } from "./theme";
import type { unusedType } from "./theme";
import { type MarkedAndUnused } from "./element";

open() as [BesideValueImport, BesideTypeImport];
