import { test } from "vitest";
test("gets an alias", check);
register(test);
