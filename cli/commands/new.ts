import { join } from "node:path";
import { displayPath } from "../../report/terminal.js";
import { AuthoringError } from "../../scaffold/authoring-error.js";
import { isWrittenByHand } from "../../scaffold/generate/registry.js";
import { faultInName } from "../../scaffold/new/name.js";
import { type NewRule, newRule } from "../../scaffold/new/new-rule.js";
import { askForRule } from "../../scaffold/new/questions.js";
import type { RuleRequest } from "../../scaffold/new/request.js";
import { isBuiltin, specFolderOf } from "../../scaffold/project/layout.js";
import { locateProject, type RuleProject } from "../../scaffold/project/locate.js";
import { assertPassing } from "../../testing/assert-passing.js";
import { palette } from "../colors.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  flags: (yargs) =>
    yargs
      .positional("name", { type: "string", describe: "noXxx or useXxx; a terminal asks when it is left out" })
      .option("language", { type: "string", requiresArg: true, describe: "js (the default), css, json or graphql" })
      .option("query", { type: "string", requiresArg: true, describe: "ast (the default), semantic, controlFlow, …" })
      .option("fix", { choices: ["safe", "unsafe"] as const, requiresArg: true, describe: "Give the rule an action" })
      .option("options", { type: "boolean", describe: "Give the rule an options schema" })
      .option("assist", { type: "boolean", describe: "Make an assist instead of a lint rule" })
      .option("plugin", { type: "string", requiresArg: true, describe: "The plugin's name; a first one is `local`" }),
  async run(args) {
    const project = await locateProject(process.cwd());
    const request = args.name === undefined ? await ask(args, project) : { ...args, name: args.name };
    const made = await newRule(project, request, ({ layout, file }, writer) => assertPassing(layout, [file], writer));
    for (const path of made.created) console.log(`Created ${displayPath(path)}`);
    for (const path of made.changed) console.log(`Updated ${displayPath(path)}`);
    console.log(`\n${palette.bold("Next:")}`);
    for (const [index, step] of nextSteps(made).entries()) console.log(`  ${index + 1}. ${step}`);
  },
});

function ask(args: Partial<RuleRequest>, project: RuleProject): Promise<RuleRequest> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) throw new AuthoringError("Name the rule: `ecotone new useFoo`.");
  return askForRule(args, (name) => faultInName(name, project));
}

function nextSteps({ layout, file }: NewRule): string[] {
  const [test, snapshots, gen] = isBuiltin(layout)
    ? ["pnpm test-lintrule", "pnpm snapshots", "pnpm gen"]
    : ["ecotone test", "ecotone snapshots", "ecotone gen"];
  return [
    ...(isWrittenByHand(layout.registry)
      ? [`List the rule in ${displayPath(layout.registry)}, which you keep by hand.`]
      : []),
    `Write the rule and its doc comment in ${displayPath(file.path)}.`,
    `Put your cases in ${displayPath(specFolderOf(layout, file))}, and run \`${test} ${file.name} --watch\`.`,
    `Take the new snapshots with \`${snapshots} review\`.`,
    `Run \`${gen}\` to refresh the schema and ${displayPath(join(layout.docs, `${file.name}.md`))}.`,
  ];
}
