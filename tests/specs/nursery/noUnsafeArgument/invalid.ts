import { missing } from "./nowhere";
declare const loose: any;
declare function take(first: string, second?: number): void;
declare function takeAll(first: unknown, ...others: string[]): void;
declare function takeSets(sets: Set<Set<string>>): void;
declare function takeMap(map: Map<string, number>): void;
declare function tag(strings: TemplateStringsArray, first: unknown, second: string): void;
declare const pair: [string, any];

take("a", loose);
take(loose + loose);
take(missing);
takeAll(loose, "a", loose);
takeAll(1, ...loose);
takeAll(1, ...(loose as any[]));
take(...pair);
takeAll(...([1] as [number]), loose);
takeSets(new Set<Set<any>>());
takeMap(new Map<any, any>());
takeMap(new Map(loose as [any, any][]));
new Error(loose);
tag`${loose} ${loose}`;
function inCallback() {
  // @ts-expect-error
  take(this.name);
}
declare function withDefault(names: string[], ...others: [number, string]): void;
withDefault([loose], 1, loose);
(loose as Function)(...loose);
function defaults(names: string[] = [], ...others: string[]) {}
defaults([loose]);
((names: string[] = []) => {})([loose]);
