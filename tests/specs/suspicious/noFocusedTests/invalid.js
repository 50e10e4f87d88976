it.only("rounds half up", checkRounding);
describe["only"]("ledger", () => {});
test.concurrent.only.each(amounts)("rounds %d", checkRounding);
fdescribe("ledger", () => {});
