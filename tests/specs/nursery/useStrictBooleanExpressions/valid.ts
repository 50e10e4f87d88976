// should not generate diagnostics
declare const ready: boolean, text: string, count: number | bigint, name: string | null, impossible: never;
declare const day: Date | undefined, order: "asc" | "desc" | null, sides: 3 | 4 | null, set: true | undefined;
declare const id: string & { tag: 1 }, names: string[], query: { filter(test: () => unknown): void };
declare function ensure(label: string, value?: unknown): asserts value;
declare function ensureText(value: unknown): asserts value is string;
declare function check(value: unknown): asserts value;
declare function check(value: unknown, softly: true): void;
if (ready && text && count && day && order && sides && set && id && impossible && true);
if (name !== null && !ready);
for (;;);
[ready && name, name ?? text, -name, Boolean(name)];
[names.filter(Boolean), names.filter((each) => each), names.map(() => name), query.filter(() => name), names.find()];
ensure(name);
ensure(...names, name);
ensureText(name);
// TypeScript takes neither for an assertion.
[ensure("in a list", name)];
[ensure][0]("without a name", name);
check(name, true);
console.log(name);
export {};
