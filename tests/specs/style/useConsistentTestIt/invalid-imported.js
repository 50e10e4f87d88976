import { test } from "vitest";
test("rounds half up", checkRounding);
test.skip("rounds half to even", checkRounding);
