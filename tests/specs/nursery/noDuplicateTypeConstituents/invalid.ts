import type { Missing } from "./nowhere";
interface Left { left: 1 }
interface Right { right: 1 }
type Text = string;
type Nothing = undefined;

type Keyword = string | number | string;
type Quotes = "a" | ('a');
type Thrice = Left & Left & Left;
type Shapes = { size: 1 } | { size: 1 };
type Functions = (() => void) | (() => void);
type Unresolved = Missing | Missing;
type Groups = (Left | Right) | (Left | Right);
type InGroup = Left | (Left | Right);
type WholeGroup = Left | Right | (Right | Left);
type OtherKind = (Left | Right) & (Left | Right);
type Alias = Text | string;
type Arrays = string[] | Array<string>;
type Lines =
  | Left // first
  | Right // second
  | Left
  | null;
type Commented = Left | /* again */ Left;
declare function last(name?: string | undefined): void;
declare function first(name?: undefined | /* kept */ string): void;
declare function aliased(name?: Nothing | string): void;
declare function pattern({ left }?: Left | undefined): void;
declare function twice(name?: undefined | undefined): void;
type LastLine =
  | Left // first
  | Left;
type RepeatInGroup = Right | (Left | Left);
type AloneInGroup = Left | (| Left);
