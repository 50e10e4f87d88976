// should generate diagnostics
const LARGE = "L";
enum Size { Small, Large = LARGE, Huge = "XL" }
