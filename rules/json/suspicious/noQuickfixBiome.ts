import { declareLintRule, replace } from "ecotone";
import { ast, memberOf, removeItem, type Value } from "ecotone/json";
import { noQuickfixBiomeOptions } from "../../../rule-options/generated.js";
import { isFileAt } from "../shared/known-files.js";

const SETTINGS = ["zed", ".zed", ".vscode", "Code/User"].map((folder) => `${folder}/settings.json`);
const FIX_ALL = "source.fixAll.biome";

/**
 * Disallow `quickfix.biome` in an editor's settings.
 *
 * It has the editor apply many separate fixes at once, and those that overlap corrupt the code. `source.fixAll.biome` applies them in turn.
 * The rule reads the settings of VS Code and Zed.
 *
 * The fix changes what the editor runs on save. It is unsafe where the setting is off, since turning
 * `source.fixAll.biome` off would override a general `source.fixAll`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic,file=.vscode/settings.json
 * { "editor.codeActionsOnSave": { "quickfix.biome": "always" } }
 * ```
 *
 * ### Valid
 *
 * ```json,file=.vscode/settings.json
 * { "editor.codeActionsOnSave": { "source.fixAll.biome": "always" } }
 * ```
 */
export default declareLintRule({
  name: "noQuickfixBiome",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  options: noQuickfixBiomeOptions,
  query: ast("Document"),

  run: ({ file, options }) =>
    [...SETTINGS, ...options.additionalPaths].some((suffix) => isFileAt(file, suffix)) &&
    file.nodes("Member").filter(({ key }) => key.name === "quickfix.biome"),

  diagnostic: (_ctx, member) => ({
    at: member,
    message: "`quickfix.biome` is not safe to run on save.",
    why: "The editor applies all its fixes at once, and those that overlap corrupt the code.",
  }),

  action: (_ctx, member) =>
    memberOf(member.parent, FIX_ALL)
      ? { message: `Remove it, since \`${FIX_ALL}\` is set.`, edits: removeItem(member) }
      : { message: `Use \`${FIX_ALL}\`.`, edits: replace(member.key, `"${FIX_ALL}"`), unsafe: isOff(member.value) },
});

function isOff(setting: Value): boolean {
  return "value" in setting && (setting.value === false || setting.value === "never");
}
