export { type LoadsItsModule } from "./element";
