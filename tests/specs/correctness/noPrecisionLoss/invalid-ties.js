const roundedUpToOdd = 1234567890123456.3;
const roundedDownToOdd = 1234567890123456.7;
