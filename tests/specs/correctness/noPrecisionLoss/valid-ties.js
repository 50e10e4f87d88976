// should not generate diagnostics
const roundedDownToEven = 1234567890123456.2;
const roundedUpToEven = 1234567890123456.8;
