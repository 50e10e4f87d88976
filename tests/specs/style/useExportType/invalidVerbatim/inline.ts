export type { WouldLoadItsModule } from "./element";
