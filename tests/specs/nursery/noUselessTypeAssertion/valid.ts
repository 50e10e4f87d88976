// should not generate diagnostics
import { missing, type Missing } from "./nowhere";
interface Item { id: string }
interface Twin { id: string }
interface Book extends Item { pages: number }
declare const text: string, loose: any, opaque: unknown, flag: boolean;
declare const maybe: string | undefined, either: string | number, side: "left" | "right";
declare const item: Item, book: Book;
declare function read(): string;
declare function takeText(value: string): void;
declare function takeMaybe(value?: string): void;
declare function takeItem(value: Item): void;
declare function takeUnknown(value: unknown): void;
declare function takeAny(value: any): void;
declare function same<T>(value: T): T;
declare function check<T>(value: T): void;
declare function load<T>(): Promise<T>;
declare function overloaded(value: string): 1;
declare function overloaded(value: unknown): 2;
enum Level { Low, High }

maybe!;
loose!;
missing as Missing;
opaque as string;
loose as unknown as string;
item as Book;
book as Item;
item as Readonly<Item>;
item as { readonly id: string };
item as { id: string; note?: string };
text.length as Level;
[loose].slice() as string[];
[text] as string[];
(() => {}) as () => void;
({}) as {};
const keepsLiteral = { side: "left" } as { side: "left" };
const constant = "left" as const;
const template = `${"left"}` as "left";
let staysNarrow = "left" as "left";
class Mutable { side = "left" as "left"; }
const unconstrained = <T>(value: T) => value!;
const generic = <T>(value: T[]) => value as Array<T & {}>;
let unassigned: string;
unassigned!;
if (flag) { var inBlock = 1; }
inBlock!;
early!;
var early = 1;
let target: string | undefined;
target = maybe!;
const inferred = maybe!;
takeText(maybe!);
takeAny(opaque!);
takeText(either as string);
takeText(loose as string);
takeAny(text as any);
takeUnknown([] as string[]);
takeUnknown([loose].slice() as string[]);
takeItem({ id: "", extra: 1 } as Item);
takeItem({ ...(book as Item) });
takeItem((target = side as string) ? item : item);
item.id += side as string;
const declaredAny: any = either as string;
const looseItems: any[] = [book].slice() as Item[];
const empty: Item | null = null as Item | null;
const absent: Item | undefined = undefined as Item | undefined;
const { id }: Item = book as Item;
const checked = { item: book as Item } satisfies { item: Item };
const member: { key: string } | { key: number } = { key: either as string };
overloaded(opaque as string);
same(book as Item);
same(() => book as Item);
same({ item: book as Item });
check({ item: book as any });
