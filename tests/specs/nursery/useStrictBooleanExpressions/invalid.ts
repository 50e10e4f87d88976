import { missing } from "./nowhere";
enum Tide { Low, High }
enum Floor { First = 1, Second }
declare const name: string | null, count: number | undefined, flag: boolean | undefined, ready: boolean;
declare const day: Date, loose: any, nothing: void, tide: Tide, floor: Floor | null, mixed: string | number;
declare const blank: "" | "a" | null, big: 1n | null, id: (string & { tag: 1 }) | null, names: (string | null)[];
declare function ensure(this: void, label: string, value: unknown): asserts value;
if (name);
while (count);
do; while (flag);
for (; day; );
loose ? 1 : 2;
!nothing;
!missing;
tide && floor && mixed;
if (ready || (ready && mixed));
if (name ?? blank);
[!blank, !big, !id];
<Value>(value: Value) => !value;
names.filter((each) => each);
names.some(async () => true);
names.find(loose);
(list: (string[] & { tag: 1 }) | undefined) => list?.every(() => count);
ensure("has a name", name);
() => ensure("has a count", count, ...names);
export {};
