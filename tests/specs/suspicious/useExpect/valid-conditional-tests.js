// should not generate diagnostics
it.skipIf(isOffline)("reaches the bank", () => checkPayment());
test.runIf(hasPrinter)("prints a receipt", () => checkReceipt());
