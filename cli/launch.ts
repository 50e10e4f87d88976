// Starts the bundled command line from V8's bytecode, which is kept beside each chunk after its first use. Node has
// such a cache only from version 22, and its loaders take longer over these chunks than reading them does.
import { closeSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/** The packages that the build has bundled into a chunk of their own, and its name. */
declare const VENDOR_CHUNKS: Readonly<Record<string, string>>;

const PARAMETERS = "exports, module, require, __filename, __dirname, __import";
const modules = new Map<string, { exports: unknown }>();

const requireChunk = Object.assign((specifier: string): unknown => {
  const name = specifier.startsWith("./") ? specifier.slice(2) : VENDOR_CHUNKS[specifier];
  return typeof name === "string" ? load(name) : require(specifier);
}, require);

load("main.cjs");

function load(name: string): unknown {
  let module = modules.get(name);
  if (!module) {
    module = { exports: {} };
    modules.set(name, module);
    const path = join(__dirname, name);
    // Code that comes from bytecode cannot use `import()` itself.
    const importNatively = (specifier: string): Promise<unknown> => import(specifier);
    compile(path).runInThisContext()(module.exports, module, requireChunk, path, __dirname, importNatively);
  }
  return module.exports;
}

function compile(filename: string): Script {
  const source = `(function (${PARAMETERS}) {${readFileSync(filename, "latin1")}\n})`;
  // The tag covers the version of V8 and its flags.
  const cachePath = `${filename}.${process.arch}-${cachedDataVersionTag()}.bytecode`;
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
  rmSync(temporary, { force: true });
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
