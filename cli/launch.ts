// Starts the bundled command line from V8's bytecode. Node keeps that from version 22. Before that, it is kept here,
// beside each chunk after its first use.
import { closeSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";

/** The packages that the build has bundled into a chunk of their own, and its name. */
declare const VENDOR_CHUNKS: Readonly<Record<string, string>>;

type Chunk = (...parameters: unknown[]) => void;

const PARAMETERS = "exports, module, require, __filename, __dirname, __import";
const modules = new Map<string, { exports: unknown }>();

/** The `require` that Yarn's loader gives this file cannot load an ES module. */
const requireNatively = Module.createRequire(__filename);
const requireChunk = Object.assign((specifier: string): unknown => {
  const name = specifier.startsWith("./") ? specifier.slice(2) : VENDOR_CHUNKS[specifier];
  return typeof name === "string" ? load(name) : requireNatively(specifier);
}, requireNatively);

const { enableCompileCache } = Module as { enableCompileCache?: () => unknown };
enableCompileCache?.();
load("main.cjs");

function load(name: string): unknown {
  let module = modules.get(name);
  if (!module) {
    module = { exports: {} };
    modules.set(name, module);
    const path = join(__dirname, name);
    // Code that comes from bytecode cannot use `import()` itself.
    const importNatively = (specifier: string): Promise<unknown> => import(specifier);
    const source = `(function (${PARAMETERS}) {${readFileSync(path, "latin1")}\n})`;
    const chunk: Chunk = enableCompileCache ? compileInNode(source, path) : compile(source, path).runInThisContext();
    chunk(module.exports, module, requireChunk, path, __dirname, importNatively);
  }
  return module.exports;
}

/** Node's cache serves only what its own loader compiles. */
function compileInNode(source: string, filename: string): Chunk {
  const module = new Module(filename) as Module & { _compile(code: string, filename: string): void };
  module._compile(`module.exports = ${source}`, filename);
  return module.exports;
}

function compile(source: string, filename: string): Script {
  // V8 compares only its own version and the source's length. Two builds of Node with one V8 can still differ.
  const cachePath = `${filename}.${process.version}-${process.arch}-${cachedDataVersionTag()}-${crc32(source)}.bytecode`;
  const cachedData = attempt(() => readFileSync(cachePath));
  const script = cachedData && new Script(source, { filename, cachedData });
  if (script && !script.cachedDataRejected) return script;

  const temporary = `${cachePath}.${Math.random().toString(36).slice(2)}`;
  const descriptor = attempt(() => openSync(temporary, "wx"));
  if (descriptor === undefined) return script ?? new Script(source, { filename });
  const eager = compileEagerly(source, filename);
  attempt(() => {
    writeFileSync(descriptor, eager.createCachedData());
    closeSync(descriptor);
    renameSync(temporary, cachePath);
  });
  attempt(() => rmSync(temporary, { force: true }));
  return eager;
}

/** V8 compiles a function at its first call, and would cache only those that have been called. */
function compileEagerly(source: string, filename: string): Script {
  setFlagsFromString("--no-lazy");
  try {
    return new Script(source, { filename });
  } finally {
    setFlagsFromString("--lazy");
  }
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
