// should not generate diagnostics
const area = Math.PI * radius ** 2;
prices = [3.14, 0.69, 3.1417, 1.415, { 2.718: "key" }];
notANumber = "3.14159";
withExponent = 3.141592653589793e10;
withNegativeExponent = 3.141592653589793e-10;
