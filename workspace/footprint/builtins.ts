import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Footprint } from "./footprint.js";
import type { Probe } from "./probes.js";

type Callable = (this: unknown, ...args: unknown[]) => unknown;

const FILE_SYSTEM: Readonly<Record<string, Probe>> = {
  readFile: "read",
  open: "read",
  openAsBlob: "read",
  createReadStream: "read",
  readdir: "list",
  opendir: "list",
  exists: "exists",
  access: "exists",
  stat: "stat",
  lstat: "stat",
  realpath: "link",
  readlink: "link",
  glob: "opaque",
};

/** By module, the functions through which code learns of the world. Each stands for its `Sync` twin too. */
const WATCHED: Readonly<Record<string, Readonly<Record<string, Probe>>>> = {
  fs: FILE_SYSTEM,
  "fs/promises": FILE_SYSTEM,
  child_process: { spawn: "opaque", exec: "opaque", execFile: "opaque", fork: "opaque" },
  worker_threads: { Worker: "opaque" },
  sqlite: { Database: "opaque" },
  net: { connect: "opaque", createConnection: "opaque" },
  http: { request: "opaque", get: "opaque" },
  https: { request: "opaque", get: "opaque" },
};

const requireBuiltin = createRequire(import.meta.url);

/** Node's own modules as plugin code gets them: the same, except that what it reads is noted. The real ones stay as they are. */
export class WatchedBuiltins {
  readonly #footprint: Footprint;
  readonly #createRequire: (from: string) => NodeJS.Require;
  readonly #modules = new Map<string, object>();

  constructor(footprint: Footprint, createPluginRequire: (from: string) => NodeJS.Require = createRequire) {
    this.#footprint = footprint;
    this.#createRequire = createPluginRequire;
  }

  /** Whether `get` gives anything but the real module, or one that has changed since Node listed its exports. */
  static differ(specifier: string): boolean {
    const name = specifier.replace("node:", "");
    return Object.hasOwn(WATCHED, name) || name === "module" || name === "process";
  }

  get(specifier: string): object {
    const name = specifier.replace("node:", "");
    const module = this.#modules.get(name) ?? this.#watch(name, requireBuiltin(`node:${name}`));
    this.#modules.set(name, module);
    return module;
  }

  #watch(name: string, real: object): object {
    if (name === "module") {
      const create = (from: string | URL): NodeJS.Require => this.#createRequire(pathOf(from) ?? String(from));
      return overlay(real, (key, value) => (key === "createRequire" ? create : value));
    }
    const probes = WATCHED[name];
    if (!probes) return real;
    const wrappers = new WeakMap<Callable, Callable>();
    return overlay(real, (key, value) => {
      if (name === "fs" && key === "promises") return this.get("fs/promises");
      const stem = key.replace(/Sync$/, "");
      const probe = Object.hasOwn(probes, stem) && probes[stem];
      if (!probe || typeof value !== "function") return value;
      const original = value as Callable;
      if (!wrappers.has(original))
        wrappers.set(
          original,
          precededBy((args) => this.#note(probe, args), original),
        );
      return wrappers.get(original);
    });
  }

  #note(probe: Probe, [subject, options]: readonly unknown[]): void {
    const path = pathOf(subject);
    const isWriting = typeof options === "string" && /^[aw]s?x?$/.test(options);
    if (probe === "opaque") this.#footprint.note(probe);
    else if (path && !isWriting)
      this.#footprint.note(probe === "list" && Object(options).recursive ? "tree" : probe, path);
  }
}

/** Nothing for a descriptor, whose path was noted when it was opened. */
function pathOf(subject: unknown): string | undefined {
  const text = subject instanceof URL || Buffer.isBuffer(subject) ? subject.toString() : subject;
  if (typeof text !== "string") return undefined;
  return text.startsWith("file:") ? fileURLToPath(text) : resolve(text);
}

/** `real`, with some members exchanged. Writes go through, since some libraries patch these modules. */
function overlay(real: object, exchange: (key: string, value: unknown) => unknown): object {
  const get = (key: string | symbol): unknown => {
    const value: unknown = Reflect.get(real, key);
    return typeof key === "string" ? exchange(key, value) : value;
  };
  return new Proxy(real, {
    get: (_, key) => get(key),
    set: (_, key, value) => Reflect.set(real, key, value),
    // That is how graceful-fs copies the module.
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real, key);
      const isReadable = descriptor?.configurable && ("value" in descriptor || key === "promises");
      return isReadable
        ? { configurable: true, writable: true, enumerable: descriptor.enumerable, value: get(key) }
        : descriptor;
    },
  });
}

function precededBy(before: (args: readonly unknown[]) => void, original: Callable): Callable {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    before(args);
    return new.target ? Reflect.construct(original, args, new.target) : original.apply(this, args);
  }
  Object.setPrototypeOf(wrapper, original).prototype = original.prototype;
  for (const key of ["native", promisify.custom]) {
    const variant = Reflect.get(original, key);
    if (typeof variant !== "function" || variant === original) continue;
    Object.defineProperty(wrapper, key, { value: precededBy(before, variant), enumerable: key === "native" });
  }
  return wrapper;
}
