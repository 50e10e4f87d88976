// should not generate diagnostics
import { sampleOrder } from "./fixtures.js";
it("has an id", () => expect(sampleOrder.id).toBe(7));
module.id = "notTheExports";
const onlyRead = module.exports;
saved = module.exports;
module.exports instanceof Function;
