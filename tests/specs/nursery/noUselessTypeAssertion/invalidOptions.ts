type Cents = number;
declare const price: Cents;

price as Cents;
price as number;
const size = 3 as const;
let staysNarrow = 3 as const;
const list = [3] as const;
