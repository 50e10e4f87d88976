import { missing } from "./nowhere";
declare const loose: any;
declare const looseItems: any[];
declare const pending: Promise<any>;
declare function each(callback: () => string): void;
declare function ignore(callback: () => void): void;
declare function anything(callback: () => any): void;
declare function sets(callback: () => Set<string>): void;

function inferred() { return loose; }
function declared(): string { return loose; }
function items(): string[] { return looseItems; }
const inferredItems = () => looseItems;
const readonlyItems = () => looseItems as readonly any[];
const unresolved = () => missing;
async function promised() { return pending; }
async function promisedAsString(): Promise<string> { return pending; }
async function awaitedAsString(): Promise<string> { return loose; }
function typeArgument(): Set<string> { return new Set<any>(); }
each(() => loose);
ignore(() => loose);
anything(() => loose);
sets(function () { return new Set<any>(); });
class Store {
  get size(): number { return loose; }
  names(): Set<string> { return new Set<any>(); }
}
const literal = {
  get names(): Set<string> { return new Set<any>(); },
  method(): string { return loose; },
};
function overloaded(): string;
function overloaded(): string { return loose; }
const multiline = () =>
  (
    loose
  );
declare function later(callback: () => Promise<unknown>): void;
later(async () => loose);
