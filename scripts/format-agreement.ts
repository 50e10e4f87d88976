// Counts the files that Ecotone formats to the same bytes as Biome and as Prettier:
// `pnpm format-agreement [directory]`, after `pnpm build` and, for the default directory, `pnpm corpus`.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const source = resolve(process.argv[2] ?? join(root, ".corpus"));
const scratch = mkdtempSync(join(tmpdir(), "ecotone-format-"));

const COMMANDS = {
  ecotone: `node "${join(root, "bin/ecotone.js")}" format --write`,
  biome: `"${join(root, "node_modules/.bin/biome")}" format --write`,
  // Tabs are the only default in which Prettier differs from the other two.
  prettier: "npx -y prettier@3.10.3 --use-tabs --no-config --no-editorconfig --write .",
};

const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((path) =>
  /\.([cm]?[jt]sx?|jsonc?|css|graphql)$/.test(path),
);

try {
  for (const [tool, command] of Object.entries(COMMANDS)) formatCopy(tool, command);
  cpSync(join(scratch, "ecotone"), join(scratch, "ecotone again"), { recursive: true });
  spawnSync(COMMANDS.ecotone, { cwd: join(scratch, "ecotone again"), shell: true, stdio: "ignore" });
  compare("ecotone", "biome");
  compare("ecotone", "prettier");
  compare("biome", "prettier");
  compare("ecotone", "ecotone again");
} finally {
  if (process.env.KEEP) console.log(`The copies are in ${scratch}.`);
  else rmSync(scratch, { recursive: true });
}

function formatCopy(tool: string, command: string): void {
  const cwd = join(scratch, tool);
  cpSync(source, cwd, { recursive: true });
  writeFileSync(join(cwd, "biome.json"), "{}\n");
  const { status, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) console.log(`${tool} exited with ${status}: ${stderr.trim().split("\n")[0]}`);
}

function compare(one: string, other: string): void {
  const same = files.filter((path) =>
    readFileSync(join(scratch, one, path)).equals(readFileSync(join(scratch, other, path))),
  );
  const count = (paths: string[], extension: string): number =>
    paths.filter((path) => extname(path) === extension).length;
  const byType = [...new Set(files.map(extname))]
    .sort()
    .map((type) => `${type} ${count(same, type)}/${count(files, type)}`);
  const share = ((100 * same.length) / files.length).toFixed(1);
  console.log(`${one} = ${other}: ${same.length} of ${files.length} (${share}%); ${byType.join(", ")}`);
}
