class Money { cents = 0 }
class Fee extends Money { reason = "" }
declare const parsed: unknown;
`${parsed}`;
<Value>(value: Value) => `${value}`;
`${new Error()}`;
// These are allowed.
`${new Money()} ${new Fee()} ${/x/}`;
export {};
