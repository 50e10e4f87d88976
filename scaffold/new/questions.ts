import type { RuleRequest } from "./request.js";
import { templateLanguages, templateQueries } from "./templates.js";

type Given = Partial<RuleRequest>;

/** Asks on the terminal for whatever the flags left open. `checkName` gives the reason to refuse a name. */
export async function askForRule(given: Given, checkName: (name: string) => string | undefined): Promise<RuleRequest> {
  const queriesFor = ({ language = given.language ?? "js" }: Given): string[] => templateQueries(language);
  const fixes = [...(given.assist ? [] : [{ name: "none", value: null }]), "safe", "unsafe"];
  const prompts = [
    {
      type: "input",
      name: "name",
      message: "Name (noXxx or useXxx):",
      validate: (name: string) => checkName(name) ?? true,
    },
    { type: "list", name: "language", message: "Language:", choices: templateLanguages(), default: "js" },
    {
      type: "list",
      name: "query",
      message: "Query:",
      choices: queriesFor,
      when: (answers: Given) => queriesFor(answers).length > 1,
    },
    { type: "list", name: "fix", message: "Fix:", choices: fixes },
    { type: "confirm", name: "options", message: "Does it take options?", default: false },
  ].filter(({ name }) => given[name as keyof Given] === undefined);

  const { default: nodePlop } = await import("node-plop");
  const answers = await (await nodePlop()).setGenerator("rule", { prompts, actions: [] }).runPrompts();
  return { ...given, ...answers, fix: answers.fix ?? given.fix };
}
