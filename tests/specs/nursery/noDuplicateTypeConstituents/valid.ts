// should not generate diagnostics
import type { Missing, MissingToo } from "./nowhere";
type MaybeText = string | undefined;

type Different = "a" | "b" | Set<string> | Set<number>;
type Unresolved = Missing | MissingToo;
type UnresolvedAndAny = Missing | any;
type Overlapping = MaybeText | string;
type Mixed = { a: 1 } | ({ a: 1 } & { b: 1 });
type Tuple = [name?: string | undefined];
interface Options { name?: string | undefined }
class Fields { name?: string | undefined }
declare function required(name: string | undefined, other: MaybeText | undefined): string | undefined;
declare function inner(names?: (string | undefined)[], name?: MaybeText | number): void;
declare function alone(name?: | undefined): void;
