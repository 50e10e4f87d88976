export { type LoadsItsModule } from "./element";
type Local = 1;
export { Local };
