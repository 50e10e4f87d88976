import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { only, sandbox } from "../host/sandbox.js";

const INSTALLED = fileURLToPath(new URL("installed/node_modules/", import.meta.url));

export const requireInstalled = createRequire(INSTALLED);
export const ENABLED = only({}, { eslint: { enabled: true } });

/** The text of an `eslint.config.mjs` with these entries. */
export const configuration = (entries: string, above = "") => `${above}\nexport default [${entries}];`;

/** An entry with the plugin `team`, whose one rule, `own`, is on. */
export const withOwnRule = (create: string, meta = "{}") =>
  `{ plugins: { team: { rules: { own: { meta: ${meta}, create: ${create} } } } }, rules: { "team/own": "error" } }`;

export function install(root: string, eslint = "eslint") {
  for (const [name, target] of Object.entries({ eslint, "@typescript-eslint/parser": "@typescript-eslint/parser" })) {
    const link = join(root, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(INSTALLED, target), link, "junction");
  }
}

/** A project with ESLint installed and enabled, and no rule of Ecotone's on. */
export function eslintProject(files, eslint = "eslint") {
  const project = sandbox({ "ecotone.json": ENABLED, ...files });
  install(project.root, eslint);
  return {
    ...project,
    /** What the command line reports, as `file:line:column category`. */
    found(flags = "") {
      const { stdout, output } = project.run(`lint --reporter=json --max-diagnostics=none ${flags}`.trim());
      if (!stdout.startsWith("{")) throw new Error(output);
      return JSON.parse(stdout).diagnostics.map(
        ({ category, location: { path, start } }) => `${path}:${start.line}:${start.column} ${category}`,
      );
    },
  };
}
