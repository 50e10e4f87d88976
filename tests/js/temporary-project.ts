import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ProjectHost } from "../../analyzer/project-host.js";
import { parseJs } from "../../languages/js/parse.js";
import { tryReadText } from "../../workspace/files/read.js";

/** Files on disk for one test, with a host over them. */
export function temporaryProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "ecotone-")));
  const host = new ProjectHost(root, tryReadText);
  const write = (name, text) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), typeof text === "string" ? text : JSON.stringify(text));
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  onTestFinished(() => {
    host.reset();
    rmSync(root, { recursive: true });
  });
  const open = (name, text = tryReadText(join(root, name))) =>
    parseJs({ path: join(root, name), text, configuration: {}, host })[0];
  return { root, host, write, open };
}
