import test from "node:test";
test("has no list for an alias", check);
register(test);
