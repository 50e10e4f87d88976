import { displayPath, plural } from "../../report/terminal.js";
import { generate } from "../../scaffold/generate/generate.js";
import { locateLayouts } from "../../scaffold/project/locate.js";
import { defineCommand } from "../command.js";

const MAX_LISTED = 20;

export default defineCommand({
  flags: (yargs) =>
    yargs.option("check", { type: "boolean", default: false, describe: "Write nothing, and fail if a file is stale" }),
  async run({ check }) {
    const stale = await generate(await locateLayouts(process.cwd()), { check });
    if (stale.length === 0) return console.log("The generated files are up to date.");

    const print = check ? console.error : console.log;
    for (const { path, text } of stale.slice(0, MAX_LISTED)) {
      print(check ? "Stale" : text === undefined ? "Removed" : "Wrote", displayPath(path));
    }
    if (stale.length > MAX_LISTED) print(`… and ${plural(stale.length - MAX_LISTED, "more file")}`);
    if (!check) return;
    print("Run `ecotone gen` to bring them up to date.");
    process.exitCode = 1;
  },
});
