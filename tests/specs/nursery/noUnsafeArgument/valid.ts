// should not generate diagnostics
declare const loose: any;
declare function take(first: string): void;
declare function takeAnything(first: unknown, second: any, ...others: unknown[]): void;
declare function takeSet(set: Set<unknown>): void;
declare function takeOtherGeneric(items: Iterable<string>): void;
declare function takeMap(map: Map<string, number>): void;
declare function takeNames(...names: string[]): void;
declare function identity<T>(value: T): T;
type Tree = [any, Tree[]];
declare const tree: Tree;
declare function takeTree(tree: Tree): void;

take("a");
take("a", loose);
takeAnything(loose, loose, loose);
takeAnything(...([loose, 1] as [any, number]));
takeSet(new Set<any>());
takeOtherGeneric(new Set<any>());
takeMap(new Map());
takeNames(...["a"].slice(), String(loose));
identity(loose);
takeTree(tree);
loose(loose, ...loose);
loose`${loose}`;
(loose as Function)(loose);
