import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { WatchedBuiltins } from "../../footprint/builtins.js";
import { PluginError } from "../errors.js";
import { needsCompiling } from "./compile.js";
import { commonJsNamesOf, withoutForwardedTypes } from "./exported-names.js";
import { defineModule, type HookedModule, MARK, valueExpression } from "./hooks.js";
import type { ModuleFile, ReadyModule, Space } from "./space.js";

/** What a module imports to get its own `import.meta` and the variables of CommonJS. */
const CONTEXT = "ecotone:context";

/** The URL under which Node evaluates `file` for its space. `suffix` is the query or fragment that an import gave it. */
export function urlOfFile(file: ModuleFile, suffix = ""): string {
  const plain = pathToFileURL(file.path).href + suffix;
  const url = `${pathToFileURL(file.path).href}${MARK}${file.space.id}${encodeURIComponent(suffix)}`;
  return defineModule(url, () => {
    const names = commonJsNamesOf(file);
    return names ? facade(url, names, () => file.space.run(file)) : esModule(file, plain);
  });
}

/** The `import.meta` of the module at `path`. */
export function metaOf({ path, space }: ModuleFile, url: string = pathToFileURL(path).href): object {
  const resolve = (specifier: string): string => {
    if (isBuiltin(specifier)) return `node:${specifier.replace("node:", "")}`;
    if (/^(?:\.{0,2}\/|[a-z]+:)/.test(specifier)) return new URL(specifier, url).href;
    const resolved = space.resolve(specifier, dirname(path), "import");
    if (resolved) return pathToFileURL(resolved.path).href;
    const error = new PluginError(`Cannot find "${specifier}", which ${path} resolves.`);
    throw Object.assign(error, { code: "ERR_MODULE_NOT_FOUND" });
  };
  return { dirname: dirname(path), filename: path, resolve, url };
}

function esModule(file: ModuleFile, plainUrl: string): HookedModule {
  const { path, space } = file;
  const text = space.isOwn || needsCompiling(path) ? space.textOf(file) : undefined;
  return {
    source() {
      const code = text ? withoutForwardedTypes(file) : space.read(path).replace(/^#!/, "//");
      const borrowed = text?.borrows ?? [];
      const needsContext = borrowed.length > 0 || /\bimport\s*\.\s*meta\b/.test(code);
      const prelude = `import __adopt, { ${borrowed} } from "${CONTEXT}"; __adopt(import.meta);`;
      return needsContext ? prelude + code : code;
    },
    resolve(request) {
      if (request === CONTEXT) return urlOfContext(file, plainUrl);
      const [, specifier = "", suffix = ""] = /^(.[^?#]*)(.*)$/s.exec(request) ?? [];
      if (/^(?!file:|node:)[a-z][a-z\d+.-]+:/.test(request)) return undefined;
      const target = space.find(decodeIfRelative(specifier), path, "import");
      if (!target) return undefined;
      if ("name" in target) return urlOfReady(target, space);
      return urlOfHidden(target, text?.imports.get(request) ?? [], path) ?? urlOfFile(target, suffix);
    },
  };
}

/** A relative specifier is a URL, in which a space may be written `%20`. */
function decodeIfRelative(specifier: string): string {
  return specifier.startsWith(".") ? specifier.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent) : specifier;
}

function urlOfReady({ name, exports }: ReadyModule, space: Space): string {
  if (isBuiltin(name) && !WatchedBuiltins.differ(name)) return `node:${name.replace("node:", "")}`;
  const url = `ecotone:${name.replace("node:", "")}${MARK}${space.id}`;
  return defineModule(url, () => facade(url, Object.keys(exports), () => exports));
}

/** Node finds the names of a CommonJS module in its text, and misses some. Those of a plugin's own are found by running it. */
function urlOfHidden(file: ModuleFile, wanted: readonly string[], importer: string): string | undefined {
  const names = file.space.isOwn && !file.path.endsWith(".json") && commonJsNamesOf(file);
  const hidden = names ? wanted.filter((name) => name !== "default" && !names.includes(name)) : [];
  if (!names || hidden.length === 0) return undefined;
  const url = `${urlOfFile(file)}&${encodeURIComponent(importer)}`;
  const run = (): unknown => {
    const exports = file.space.run(file);
    const missing = hidden.find((name) => !(name in Object(exports)));
    if (missing === undefined) return exports;
    throw new PluginError(`${importer} imports \`${missing}\`, which ${file.path} does not export.`);
  };
  return defineModule(url, () => facade(url, [...names, ...hidden], run));
}

function urlOfContext(file: ModuleFile, plainUrl: string): string {
  const { path, space } = file;
  const url = `ecotone:context${MARK}${space.id}&${encodeURIComponent(plainUrl)}`;
  const variables = { require: space.createRequire(path), module: {}, __dirname: dirname(path), __filename: path };
  const adopt = (meta: object): object => Object.assign(meta, metaOf(file, plainUrl));
  return defineModule(url, () => facade(url, Object.keys(variables), () => Object.assign(adopt, variables)));
}

/** An ES module whose default export is what `evaluate` gives, and whose other exports are members of that. */
function facade(url: string, names: readonly string[], evaluate: () => unknown): HookedModule {
  const members = [...new Set(names)].filter((name) => name !== "default" && !/\p{Surrogate}/u.test(name));
  const exported = ["default", ...members].map((name, index) => [`_${index}`, JSON.stringify(name)]);
  return {
    source: () =>
      `const [${exported.map(([local]) => local)}] = ${valueExpression(url)};` +
      `export { ${exported.map(([local, name]) => `${local} as ${name}`)} };`,
    value() {
      const whole = evaluate();
      return [whole, ...members.map((name) => memberOf(whole, name))];
    },
  };
}

/** A getter that throws must not keep the other members from being imported. */
function memberOf(whole: unknown, name: string): unknown {
  try {
    return Object(whole)[name];
  } catch {
    return undefined;
  }
}
