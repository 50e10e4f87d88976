import { missing } from "./nowhere";
declare const loose: any;
declare const looseItems: any[];
declare const nested: { inner: { loose: any }; pair: [string, any]; "odd-key": any };
declare function Badge(props: { label: string }): null;

const inferred = loose;
const declared: string = loose;
const declaredAny: any = loose;
const unresolved = missing;
let later: string;
later = loose;
function withDefault(name: string = loose, { size = loose }: { size?: number } = {}) {}
class Store {
  field = loose;
  names: Set<string> = new Set<any>();
  accessor size: number = loose;
}
const object = { key: loose, loose };
const typedObject: { names: Set<string> } = { names: new Set<any>() };
const names: string[] = looseItems;
let sets: Set<string>;
sets = new Set<any>();
const spread = [...loose, ...looseItems];
const { whole } = loose;
const [first] = looseItems;
const { inner: { loose: deep }, pair: [, second], "odd-key": odd } = nested;
const { loose: fromLiteral } = { loose: loose as unknown as { a: any }["a"] };
[later, later] = nested.pair;
const { loose: withFallback = 1 } = nested.inner;
<Badge label={loose} />;
const merged = { ...loose };
