// should not generate diagnostics
enum Side { Left = "left", Right = "right" }
type Flag = boolean;

type OtherPrimitive = "a" | number | true | bigint;
type Hinted = "a" | (string & {});
type Enums = Side | Side.Left | string;
type Flags = Flag | boolean;
type Parameter<T extends "a"> = T | string;
type Keys<T> = keyof T & string;
type Filtered = ("a" | 1) & string;
type Narrowed = (string | number) & "a";
type Alone = | any;
declare function mayThrow(): string | never;
type Callback = () => never | string;
