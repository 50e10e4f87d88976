// should not generate diagnostics
const area = Math.PI * radius ** 2;
prices = [3.14, 0.69, 3.1417, 1.415, { 2.718: "key" }];
