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
