import type { WouldLoadItsModule } from "./element";
import { StillLoadsItsModule } from "./dialog";
import NoLongerLoaded from "./theme";

export let all: [WouldLoadItsModule, StillLoadsItsModule, NoLongerLoaded];
