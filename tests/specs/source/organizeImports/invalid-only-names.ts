import type { Tick, Label } from "axis";
