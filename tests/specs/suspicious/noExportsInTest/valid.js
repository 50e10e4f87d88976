// should not generate diagnostics
import { sampleOrder } from "./fixtures.js";
it("has an id", () => expect(sampleOrder.id).toBe(7));
