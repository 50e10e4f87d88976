import { it, test } from "./harness.js";
test("cannot get an alias", check);
register(test, it);
