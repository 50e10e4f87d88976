import type { Config } from "./api.js";

/** Their rules keep nothing of one linted text for the next. What they read from disk is followed anyway. */
const FORGETFUL = new Set([
  "@stylistic/eslint-plugin",
  "@typescript-eslint/eslint-plugin",
  "eslint-plugin-promise",
  "eslint-plugin-react-hooks",
  "eslint-plugin-regexp",
  "eslint-plugin-testing-library",
]);

/** Whether what the rules find in one file may depend on the other files of the run. */
export function mayRememberFiles(config: Config, ruleIds: readonly string[]): boolean {
  if (config.processor || hasProgram(config)) return true;
  return ruleIds.some((id) => {
    const namespace = /^(?:@.*(?=\/)|[^/]*(?=\/))/.exec(id)?.[0];
    if (namespace === undefined) return false;
    return !FORGETFUL.has(config.plugins[namespace]?.meta?.name ?? `eslint-plugin-${namespace}`);
  });
}

/** Whether typescript-eslint gives the rules types. */
export function hasProgram({ languageOptions: { parserOptions = {} } }: Config): boolean {
  return ["project", "projectService", "programs", "EXPERIMENTAL_useProjectService"].some((key) => parserOptions[key]);
}
