import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { globalsOf } from "ecotone/js";

const ENVIRONMENTS = ["builtin", "browser", "node", "serviceworker", "worker", "sharedWorker"];

/** Experimental browser globals, which are far more often a variable or an import that was forgotten. */
const TOO_ORDINARY = ["ai", "fence", "model", "viewport", "when", "Observable", "Origin", "Subscriber", "Viewport"];

/** Whether the language, browsers, workers or Node provide `name`. */
export function isRuntimeGlobal(name: string): boolean {
  return ENVIRONMENTS.some((environment) => globalsOf(environment).has(name)) && !TOO_ORDINARY.includes(name);
}

let libraryNames: ReadonlySet<string> | undefined;

/** Whether TypeScript's standard library declares `name`. */
export function isLibraryName(name: string): boolean {
  libraryNames ??= readLibraryNames();
  return libraryNames.has(name);
}

function readLibraryNames(): Set<string> {
  const typescript = createRequire(import.meta.url).resolve("typescript/package.json");
  const native = createRequire(typescript).resolve(
    `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
  );
  const directory = join(dirname(native), "lib");
  const names = new Set(["NodeJS"]);
  for (const entry of readdirSync(directory).filter((each) => each.endsWith(".d.ts"))) {
    const declarations = readFileSync(join(directory, entry), "utf8").matchAll(
      /^(?:declare )?(?:interface|type|namespace|var) (\w+)/gm,
    );
    for (const [, name] of declarations) names.add(name as string);
  }
  return names;
}
