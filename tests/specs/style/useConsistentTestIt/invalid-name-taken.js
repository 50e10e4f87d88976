import { it, test } from "./harness.js";
test("rounds half up", checkRounding);
it("rounds down", checkRounding);
