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
declare function pick(): "left" | "right";

text!.length;
text as string;
<Item>item;
(item as Item).id;
(item?.id as string).length;
read() as string;
pick() as "left" | "right";
flag as boolean;
(await load<string>()) as string;
text as unknown as string;
const constrained = <T extends string>(value: T) => value!;
let assigned: string | undefined;
assigned! = "";
let definite!: string;
definite!;
let initialized: string = "";
initialized!;
let narrowed: string | number;
narrowed = 1;
narrowed!;
var hoisted = 1;
hoisted!;
takeMaybe(maybe!);
takeUnknown(opaque!);
new Error(maybe!);
takeText(side as string);
takeAny(either as string);
takeItem(item as unknown as Book);
takeItem({ id: "" } as Item);
takeItem({ id: side as string });
takeItem(flag ? (book as Item) : item);
same<Item>(book as Item);
const declared: Item[] = [book as Item];
item.id = side as string;
function result(): Item { return book as Item; }
const arrow = (): Item => item as Twin;
class Shelf {
  first: Item = book as Item;
  label: string | undefined = maybe!;
}
(maybe?.length ?? 0)!;
(maybe?.length)!! + 1;
(item?.id)!.length;
<string>read();
text as string as string;
(item.id.length + 1) as number;
[text].length as unknown as number;
takeText(loose as unknown as string);
takeMaybe(undefined as string);
same(takeText(side as string));
same(() => { takeItem(book as Item); });
const plainTemplate = `left` as "left";
const parameter = (value: string) => value!;
let total = "";
total += text!;
const inFunction = () => declaredLater!;
const declaredLater = 1;
new (class { constructor(value: Item) {} })(book as Item);
const rest = <T>(value: T) => same<T | undefined>(value!);
declare function explicitTag<T>(strings: TemplateStringsArray): T;
declare function plainTag(strings: TemplateStringsArray): string;
explicitTag<string>`` as string;
plainTag`` as string;
// @ts-expect-error
takeText(1);
text as string;
for (const letter of text) letter!;
for (const key in item) key!;
