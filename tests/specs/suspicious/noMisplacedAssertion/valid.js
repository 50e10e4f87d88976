// should not generate diagnostics
import { assertEquals } from "./invariants.js";
assertEquals(rates.length, 3);
assert(rates.length > 0);
expect.extend(moneyMatchers);
const anyAmount = expect.any(Number);
it.skipIf(isSlow)("rounds each", () => amounts.forEach((amount) => expect(round(amount)).toBe(3)));
xit("rounds half to even", withClock(() => assert.equal(round(2.5), 2)));
Deno.test("rounds down", () => expect(round(2.1)).toBe(2));
const settled = () => waitFor(() => expect(balance).toBe(0));
const signedIn = () => test.step("signs in", () => expect(user).toBeDefined());
function parse(expect) {
  expect("(");
}
fit("is focused", () => expect(round(2.5)).toBe(3));
specify("is Mocha's", () => expect(round(2.5)).toBe(3));
test.serial("is AVA's", () => expect(round(2.5)).toBe(3));
