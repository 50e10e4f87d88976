import Module from "node:module";
import { MessageChannel } from "node:worker_threads";
import { addressSpaceLimit } from "../../address-space.js";

/** A module that Node links and evaluates, but neither finds nor reads. */
export interface HookedModule {
  source(): string;
  /** The URL of one of its imports. Nothing leaves the question to Node. */
  resolve?(specifier: string): string | undefined;
  /** What `valueExpression` gives its source. */
  value?(): unknown;
}

type Question = readonly [kind: "resolve", specifier: string, parent: string] | readonly [kind: "load", url: string];

interface Hooks {
  resolve(
    specifier: string,
    context: { parentURL?: string },
    next: (specifier: string, context: object) => unknown,
  ): unknown;
  load(url: string, context: object, next: (url: string, context: object) => unknown): unknown;
}

/** Another copy of Ecotone in the process has another key. A random one would defeat Node's compile cache. */
const KEY = freeKey();

/** Starts the query in the URL of each hooked module. */
export const MARK = `?${KEY}=`;

const GIGABYTES_FOR_A_THREAD = 4;
/** By major version, the minor one and the patch. */
const FIRST_SOUND_VERSIONS: Readonly<Record<number, readonly number[]>> = { 22: [22, 3], 24: [12, 0], 25: [2, 0] };

/** Bun has both functions for registering hooks, and ignores them. */
export const CAN_HOOK: boolean =
  process.versions.bun === undefined && (hasSoundHooksInThread() || addressSpaceLimit() >= GIGABYTES_FOR_A_THREAD);

/**
 * Where hooks need a thread of their own, they only pass the questions on. They wait for none but those about hooked
 * modules, since Node blocks this thread while it asks some others.
 */
const RELAY = `
let port, mark, lastId = 0;
const waiting = new Map();
export function initialize(data) {
  ({ port, mark } = data);
  port.on("message", ({ id, answer, failure }) => {
    const [resolve, reject] = waiting.get(id) ?? [];
    waiting.delete(id);
    if (failure) reject?.(Object.assign(new Error(failure.message), failure));
    else resolve?.(answer);
  });
}
const ask = (...question) => new Promise((...settle) => {
  waiting.set(++lastId, settle);
  port.postMessage({ id: lastId, question });
});
export async function resolve(specifier, context, next) {
  const parent = context.parentURL ?? "";
  const asking = ask("resolve", specifier, parent);
  const url = (specifier + parent).includes(mark) && (await asking);
  return url ? { url, shortCircuit: true } : next(specifier, context);
}
export async function load(url, context, next) {
  if (!url.includes(mark)) return next(url, context);
  return { format: "module", source: await ask("load", url), shortCircuit: true };
}`;

const modules = new Map<string, HookedModule>();
const observers: ((parentUrl: string) => void)[] = [];
/** An error loses its class on the way through the other thread. */
const failures = new Map<string, Error>();
let isConnected = false;

/** Lets `url` stand for what `create` makes, unless it stands for something already. It must hold `MARK`. */
export function defineModule(url: string, create: () => HookedModule): string {
  if (!modules.has(url)) modules.set(url, create());
  return url;
}

/** The code with which the module at `url` gets its `value()`. */
export function valueExpression(url: string): string {
  return `globalThis[Symbol.for("${KEY}")](${JSON.stringify(url)})`;
}

/** Calls `observer` for each import by a module that is not hooked. */
export function observeOtherImports(observer: (parentUrl: string) => void): void {
  connect();
  observers.push(observer);
}

export async function importUrl(url: string): Promise<Record<string, unknown>> {
  connect();
  try {
    // Bundlers and test runners rewrite `import()`, and leave only such a URL to Node.
    const importer = "data:text/javascript,export default (url) => import(url)";
    return await (await import(/* @vite-ignore */ importer)).default(url);
  } catch (error) {
    throw failures.get(Object(error).message) ?? error;
  }
}

function freeKey(index = 0): string {
  const key = `ecotone${index || ""}`;
  if (Symbol.for(key) in globalThis) return freeKey(index + 1);
  Object.defineProperty(globalThis, Symbol.for(key), { value: (url: string) => modules.get(url)?.value?.() });
  return key;
}

function answer(question: Question): string | undefined {
  if (question[0] === "load") return modules.get(question[1])?.source();
  const [, specifier, parent] = question;
  if (modules.has(specifier)) return specifier;
  if (!modules.has(parent)) for (const observer of observers) observer(parent);
  return modules.get(parent)?.resolve?.(specifier);
}

function connect(): void {
  if (isConnected || !CAN_HOOK) return;
  isConnected = true;
  const { registerHooks } = Module as { registerHooks?: (hooks: Hooks) => void };
  if (registerHooks && hasSoundHooksInThread()) registerHooks({ resolve: resolveInThread, load: loadInThread });
  else connectThroughThread();
}

/**
 * In earlier versions, hooks in this thread break the loaders that others have registered, such as Yarn's. In later ones,
 * Node may block this thread for every import, so that a relay would wait for ever.
 */
function hasSoundHooksInThread(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split(".").map(Number);
  const [firstMinor = Number.POSITIVE_INFINITY, firstPatch = 0] = FIRST_SOUND_VERSIONS[major] ?? [];
  return major > 25 || minor > firstMinor || (minor === firstMinor && patch >= firstPatch);
}

const resolveInThread: Hooks["resolve"] = (specifier, context, next) => {
  const isImport = (Object(context).conditions as string[]).includes("import");
  const url = isImport && answer(["resolve", specifier, context.parentURL ?? ""]);
  return url ? { url, shortCircuit: true } : next(specifier, context);
};

const loadInThread: Hooks["load"] = (url, context, next) =>
  modules.has(url) ? { format: "module", source: answer(["load", url]), shortCircuit: true } : next(url, context);

function connectThroughThread(): void {
  const { port1, port2: port } = new MessageChannel();
  port1.on("message", ({ id, question }: { id: number; question: Question }) => {
    try {
      port1.postMessage({ id, answer: answer(question) });
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      failures.set(message, error as Error);
      port1.postMessage({ id, failure: { message, code } });
    }
  });
  port1.unref();
  Module.register(`data:text/javascript,${encodeURIComponent(RELAY)}`, {
    data: { port, mark: MARK },
    transferList: [port],
  });
}
