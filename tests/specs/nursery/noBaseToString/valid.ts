// should not generate diagnostics
class Refusal<Reason> extends Error { reason?: Reason }
type Nested = string | Nested[];
declare let count: number;
declare const parcel: { weight: number }, parcels: { weight: number }[], nested: Nested, parsed: unknown, loose: any;
declare const spoken: { toString(): string }, local: { toLocaleString(): string }, valued: { valueOf(): number };
declare const primitive: { [Symbol.toPrimitive](): string }, refusal: Refusal<1>, partly: typeof parcel & Date;
`${spoken} ${local} ${valued} ${primitive} ${refusal} ${partly} ${nested} ${parsed} ${loose} ${null} ${() => 1} ${/x/}`;
<Value>(value: Value, present: NonNullable<Value>) => `${value} ${present}`;
String.raw`${parcel}`;
[String(), String(...parcels), String(1, parcel), Number(parcel), parcel.valueOf()];
[parcel + count, "a" < parcel, ["a", 1].join(), loose.join()];
(String: (value: unknown) => void) => String(parcel);
export {};
