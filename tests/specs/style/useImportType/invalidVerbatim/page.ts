import { RegistersItself } from "./element";
import { Options, open } from "./dialog";
import { LoadedAnyway } from "./theme";
import "./theme";

open() as [RegistersItself, Options, LoadedAnyway];
