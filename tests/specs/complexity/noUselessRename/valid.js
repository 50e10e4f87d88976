// should not generate diagnostics
import { draw, fill as paint } from "./canvas";
const { width, [height]: height, "depth": depth } = frame;
const copy = { width: width };
const { ...rest } = frame;
({ assigned: assigned } = frame);
for ({ assignedByLoop: assignedByLoop } of frames) draw();
