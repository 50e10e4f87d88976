import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Configuration } from "../../schema/configuration.js";
import { readDirectory } from "../../workspace/configuration/loading/discover.js";
import { withExtended } from "../../workspace/configuration/loading/extends.js";
import { encodeText } from "../../workspace/files/decode.js";
import { withItem, withString } from "../../workspace/files/json-document.js";
import { readText } from "../../workspace/files/read.js";
import { SourceReader } from "../../workspace/files/source-reader.js";
import { registryOutputs } from "../generate/registry.js";
import { portablePath } from "../project/folders.js";
import type { Layout } from "../project/layout.js";
import { BIOME_FILES, ECOTONE_FILES, folderOf, pluginsOf, readJsonc } from "../project/locate.js";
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
  const layers = await layersAt(root);
  // The root's globs come first. Where it has some, `**` would take back what they exclude.
  const hasIncludes = layers.some(({ files }) => files?.includes);
  const nested = { root: false, extends: "//", files: { includes: hasIncludes ? UNCHECKED : ["**", ...UNCHECKED] } };
  const files = [
    { path: join(layout.root, "biome.json"), text: `${JSON.stringify(nested, null, 2)}\n`, unless: BIOME_FILES },
    { path: join(layout.root, "tsconfig.json"), text: TSCONFIG, unless: ["tsconfig.json"] },
    { path: join(layout.root, ".gitignore"), text: "*.snap.new\n", unless: [".gitignore"] },
    { path: join(layout.root, ".gitattributes"), text: GIT_ATTRIBUTES, unless: [".gitattributes"] },
  ].filter(({ unless }) => !findFile(layout.root, unless));
  for (const { path, text } of [...files, ...registryOutputs(layout, [])]) transaction.write(path, text);
  return files.map(({ path }) => path);
}

/** Lists the plugin in the project's configuration, unless it is there. Returns the file that it wrote. */
export async function listPlugin(root: string, layout: Layout, transaction: Transaction): Promise<string | undefined> {
  const listed = (await layersAt(root)).flatMap(pluginsOf);
  if (listed.some((specifier) => folderOf(root, specifier) === layout.root)) return undefined;

  const path = configurationPath(root);
  const specifier = `./${portablePath(root, layout.root)}`;
  const $schema = `${specifier}/schema.json`;
  if (!existsSync(path)) {
    transaction.write(path, `${JSON.stringify({ $schema, plugins: [specifier] }, null, 2)}\n`);
    return path;
  }
  const original = readText(path);
  const current = readJsonc(path)?.$schema;
  const withPlugin = withItem(original.text, "plugins", specifier);
  const keepsSchema = typeof current === "string" && !STOCK_SCHEMA.test(current);
  const text = keepsSchema ? withPlugin : withString(withPlugin, "$schema", $schema);
  transaction.write(path, encodeText({ ...original, text }));
  return path;
}

/** Biome rejects a plugin like this one, so a project that still runs it gets an ecotone.json. */
function configurationPath(root: string): string {
  const { dependencies, devDependencies, optionalDependencies } = readJsonc(join(root, "package.json")) ?? {};
  const runsBiome = [dependencies, devDependencies, optionalDependencies].some(
    (all) => "@biomejs/biome" in Object(all),
  );
  const fallback = runsBiome ? join(root, "ecotone.json") : (findFile(root, BIOME_FILES) ?? join(root, "biome.json"));
  return findFile(root, ECOTONE_FILES) ?? fallback;
}

function findFile(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(folder, name)).find(existsSync);
}

async function layersAt(root: string): Promise<Configuration[]> {
  const reader = new SourceReader();
  const layers = await withExtended(await readDirectory(root, reader), root, reader);
  return layers.map(({ configuration }) => configuration);
}
