// should not generate diagnostics
context.only("ledger", () => {});
test.describe.serial.only("ledger", () => {});
this.test.only("id");
