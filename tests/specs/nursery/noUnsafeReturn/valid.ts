// should not generate diagnostics
declare const loose: any;
declare const looseItems: any[];
declare const pending: Promise<any>;
declare function unknowns(callback: () => unknown): void;
declare function unknownItems(callback: () => unknown[]): void;
declare function later(callback: () => Promise<unknown>): void;

function nothing() { return; }
const block = () => {};
const literal = () => ({ loose });
function declaredAny(): any { return loose; }
function declaredUnknown(): unknown { return looseItems; }
function declaredItems(): any[] { return looseItems; }
function declaredUnknownItems(): unknown[] { return looseItems; }
async function promisedAny(): Promise<any> { return loose; }
async function promisedUnknown(): Promise<unknown> { return pending; }
async function promisedItems(): Promise<any[]> { return looseItems; }
const notAsync = () => pending;
const inferredSet = () => new Set<any>();
const tuple = () => [loose] as [any];
function emptyMap(): Map<string, number> { return new Map(); }
unknowns(() => loose);
unknownItems(() => looseItems);
later(async () => pending);
class Store {
  get value(): unknown { return loose; }
  read(): any { return loose; }
}
const object = {
  get value(): unknown { return loose; },
  read(): any { return loose; },
  arrow: (): any => loose,
};
function overloaded(): string;
function overloaded(): any { return loose; }
function notAsyncDeclared(): Promise<string> { return pending; }
async function promisedText() { return Promise.resolve(""); }
async function itemsAsUnknown(): Promise<unknown> { return looseItems; }
