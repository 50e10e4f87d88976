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
declare function isText(value: unknown): value is string;
declare function tag<T>(strings: TemplateStringsArray): T;

const inferred = (await load()) as string;
const inferredThroughChain = same?.(maybe)! as string;
const inferredByTag = tag`` as string;
const widens = "left" as "left";
class Fixed { readonly side = "left" as "left"; }
const sameShape = item as Twin;
const contextual = { id: text } as Item;
const conditional = (flag ? same(text) : text) as string;
const narrows: string | number = either as string;
const narrowsToo: string | undefined = maybe!;
let later: string | number;
later = either as string;
const fallback = maybe ?? (side as string);
const inUnion: Item | Item[] = [book as Item];
const callback: () => Item = () => book as Item;
overloaded(side as string);
check("left" as string);
check({ item: book as Item });
isText(either as string);
takeUnknown({} as Item);
// @ts-expect-error
takeUnknown(flag as string);
const widerUnion: string | number | boolean = either as string | number | boolean;
const fromCall = same({ id: "" }) as Item;
const inBranch: Item | Item[] = flag ? (book as Item) : item;
const inList: Item[] | undefined = [book as Item];
const inShape: { item: Item } | { item: Item; more: 1 } = { item: book as Item };
takeEither([book as Item]);
takeShapes({ item: book as Item });
declare function takeEither(value: Item[] | Book[]): void;
declare function takeShapes(value: { item: Item } | { item: Item; more: 1 }): void;
declare function define<T>(options: { item: Item; extra: T }): T;
define({ item: item as Book, extra: 1 });
check({ id: "", pages: 1 } as Item | Book);
function withDefault(value: Item = book as Item): void {}
const literalUnion = side as "left" | "right";
const mixedUnion = [item][0] as Twin;
const sameFunction = takeItem as (value: Twin) => void;
const asParameter = { side: side } as { side: "left" | "right" };
declare const fixedSide: { side: "left" };
const literalProperty = fixedSide as { side: "left" };
