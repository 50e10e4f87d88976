// should generate diagnostics
import { type Frame as Frame, draw as /* same */ draw } from "./canvas";
const { size: { width: width = 1 } } = frame;
export { width as width };
