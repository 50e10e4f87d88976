import { existsSync } from "node:fs";
import { join } from "node:path";
import { findBiome } from "../../bridges/biome/installation.js";
import {
  ancestry,
  configurationFilesIn,
  encodeText,
  JsonDocument,
  outlineAt,
  readManifest,
  readText,
} from "../../workspace/index.js";
import { registryOutputs } from "../generate/registry.js";
import { portablePath } from "../project/folders.js";
import type { Layout } from "../project/layout.js";
import { folderOf } from "../project/locate.js";
import type { Transaction } from "../transaction.js";

/** Spec inputs are wrong on purpose, and a generated file that was reformatted would be stale. */
const UNCHECKED = ["!tests/specs", "!docs", "!index.ts", "!schema.json", "!rule-options/generated.ts"];
const STOCK_SCHEMA = /biomejs|node_modules\/ecotone\//;

const GIT_ATTRIBUTES = "# A snapshot records the line ends of its input.\ntests/specs/** -text\n";

const TSCONFIG = `{
  "compilerOptions": {
    "target": "es2023",
    "module": "preserve",
    "moduleResolution": "bundler",
    "strict": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "exclude": ["tests/specs"]
}
`;

/** Writes the files that a plugin has once, and returns those that are the author's to edit. */
export async function createPlugin(root: string, layout: Layout, transaction: Transaction): Promise<string[]> {
  // The root's globs come first. Where it has some, `**` would take back what they exclude.
  const { limitsFiles } = await outlineAt(root);
  const nested = { root: false, extends: "//", files: { includes: limitsFiles ? UNCHECKED : ["**", ...UNCHECKED] } };
  const texts = {
    ...(!configurationFilesIn(layout.root).biome && { "biome.json": `${JSON.stringify(nested, null, 2)}\n` }),
    "tsconfig.json": TSCONFIG,
    ".gitignore": "*.snap.new\n",
    ".gitattributes": GIT_ATTRIBUTES,
  };
  const files = Object.entries(texts)
    .map(([name, text]) => ({ path: join(layout.root, name), text }))
    .filter(({ path }) => !existsSync(path));
  for (const { path, text } of [...files, ...registryOutputs(layout, [])]) transaction.write(path, text);
  return files.map(({ path }) => path);
}

/** Lists the plugin in the project's configuration, unless it is there. Returns the file that it wrote. */
export async function listPlugin(root: string, layout: Layout, transaction: Transaction): Promise<string | undefined> {
  if ((await outlineAt(root)).plugins.some((listing) => folderOf(listing) === layout.root)) return undefined;

  const path = configurationPath(root);
  const specifier = `./${portablePath(root, layout.root)}`;
  const $schema = `${specifier}/schema.json`;
  const original = existsSync(path) ? readText(path) : undefined;
  const document = new JsonDocument(original?.text ?? "");
  document.add(["plugins"], specifier);
  const current = document.get(["$schema"]);
  if (typeof current !== "string" || STOCK_SCHEMA.test(current)) document.set(["$schema"], $schema, { leads: true });
  transaction.write(path, original ? encodeText({ ...original, text: document.text }) : document.text);
  return path;
}

/** Biome rejects a plugin like this one, so a project that still runs it gets an ecotone.json. */
function configurationPath(root: string): string {
  const { biome = join(root, "biome.json"), ecotone } = configurationFilesIn(root);
  const { dependencies, devDependencies, optionalDependencies } = readManifest(root) ?? {};
  const isListed = [dependencies, devDependencies, optionalDependencies].some((all) => "@biomejs/biome" in Object(all));
  const runsBiome = isListed || findBiome(ancestry(root), existsSync) !== undefined;
  return ecotone ?? (runsBiome ? join(root, "ecotone.json") : biome);
}
