import type { Decimal, Fraction } from "exact";
import type { Decimal as Imitation, Postcode } from "./address";
import type { Unresolved } from "./nowhere";
interface Named { name: string }
interface Local { id: 1 }
interface Street { id: 2 }
type Nested = string | Nested[];
declare const allowed: [Named, Local, Postcode, Decimal, Date, symbol, Nested, never, Named & { age: 1 }];
`${allowed}`;
(value: Fraction) => `${value}`;
(value: Imitation) => `${value}`;
(value: Street) => `${value}`;
(value: Map<1, 2>) => `${value}`;
(value: [Date, object]) => `${value}`;
(value: Date | object) => `${value}`;
(value: Unresolved) => `${value}`;
{
  interface Date { day: 1 }
  (value: Date) => `${value}`;
}
export {};
