import { missing } from "./nowhere";
declare let count: number | undefined;
declare const blank: "" | "a" | null, sized: { length: number } | null, parsed: unknown, ready: boolean;
declare const id: (string & { tag: 1 }) | null, nothing: Date | void, next: () => Date | null;
[count || 1, blank || 1, sized || 1, id || 1, nothing || 1];
[parsed || 1, missing || 1];
ready && count || 1;
<Name extends string | null>(name: Name) => name || "guest";
(days: (Date | null)[]) => (days[0] !== null ? days[0] : 1);
next() !== null ? next() : 1;
[!(count || 1), Boolean(count || 1)];
if (Math.abs(count || 1));
if ((count || 1, ready));
() => { if (count ||= 1); };
if (!count) {
  // A comment keeps the fix away.
  count = 1;
}
export {};
