// should not generate diagnostics
declare const loose: any;
declare const looseItems: any[];
declare const nested: { name: string; loose: any; pair: [string, any] };
declare function Badge(props: { label?: string; shown?: boolean; anything?: unknown }): null;

let empty;
const declared: unknown = loose;
const items = looseItems;
const unknownItems: unknown[] = looseItems;
const map: Map<string, number> = new Map();
let later: unknown;
later = loose;
let text = "";
text += loose;
function withDefault(value: unknown = loose) {}
class Store {
  bare;
  field: unknown = loose;
}
const spread = [...[text], ...nested.pair];
const merged = { ...nested, method() {} };
console.log(...looseItems);
const { name, [text]: dynamic, ...others } = nested;
const [first, ...remaining] = nested.pair;
const [only] = new Set<any>();
const [item] = [[loose]].slice();
<Badge label="a" shown />;
<Badge label={text} />;
<Badge anything={loose} />;
const unknownProperty: { key: unknown } = { key: loose };
