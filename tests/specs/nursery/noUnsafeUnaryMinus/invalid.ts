declare const text: string, maybe: number | undefined, parsed: unknown, day: Date;
-text;
-"4";
-maybe;
-parsed;
-day;
<Value>(value: Value) => -value;
export {};
