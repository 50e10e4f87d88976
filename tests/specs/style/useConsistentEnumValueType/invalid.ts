// should generate diagnostics
const LARGE = "L";
enum Size { Small, Large = LARGE, Huge = "XL" }
enum ComputedNumber { Name = "name", Flag = 1 << 1 }
enum NumberLiteral { Name = "name", Count = 1 }
