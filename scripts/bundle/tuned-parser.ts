import type { Plugin } from "rolldown";

type Patch = readonly [pattern: RegExp, replacement: string];

/** Each leaves the tree as `link` would leave it anyway, with fewer allocations on the way. */
const DESERIALIZER_PATCHES: readonly Patch[] = [
  // A property that is added later needs a second allocation, and every node gets a parent.
  [/(?<=\btype: "(?:Identifier|JSXIdentifier)",[^{}]*?)\s*\}/g, " parent: null, [SEMANTIC_SLOT]: undefined }"],
  [/\btype: "(?!Identifier"|JSXIdentifier")[A-Z]\w+",/g, "$& parent: null,"],
  // Nearly every identifier would get an empty list of its own.
  [/(decorators(?::| =)) \[\]/g, "$1 NO_NODES"],
  [/(?<=function deserializeVecDecorator\(pos\) \{[^}]*?return )\[\]/g, "NO_NODES"],
  // Imports and exports are read from the tree.
  [/\n {4}module:\n[\s\S]*?\n {6}\}\),/g, ""],
  [/^let uint8,/gm, 'import { SEMANTIC_SLOT } from "ecotone:slot";\nconst NO_NODES = Object.freeze([]);\n$&'],
];

/** The native binding is looked up from where the package is installed, not from the bundle. */
const BINDINGS_PATCHES: readonly Patch[] = [
  [/import\.meta\.url/g, '__launcherRequire.resolve("oxc-parser/src-js/bindings")'],
];

/** Bundles oxc-parser's JavaScript side with these patches. A new version that one no longer fits fails the build. */
export function tunedParser(): Plugin {
  return {
    name: "tuned-parser",
    resolveId(id) {
      return id === "ecotone:slot" ? this.resolve("./languages/js/semantic/slot.ts") : undefined;
    },
    transform(code, id) {
      const patches = /oxc-parser.src-js.generated.deserialize.ts\.js$/.test(id)
        ? DESERIALIZER_PATCHES
        : /oxc-parser.src-js.bindings\.js$/.test(id) && BINDINGS_PATCHES;
      return patches ? patches.reduce(apply, code) : undefined;
    },
  };
}

function apply(code: string, [pattern, replacement]: Patch): string {
  const patched = code.replace(pattern, replacement);
  if (patched === code) throw new Error(`oxc-parser no longer has the code that ${pattern} patches.`);
  return patched;
}
