import type { Action } from "ecotone";
import type { JsFile } from "ecotone/js";

const TAG = /<\/script|<!--/gi;

/**
 * Guards an action that rewrites `before` as `after`, in case the author split or escaped `</script>` on purpose. The
 * whole tag ends a script inside a page, and a script in a file of its own may be put into one.
 */
export function guardScriptTags(file: JsFile, before: string, after: string, action: Action): Action | undefined {
  if (countTags(after) <= countTags(before)) return action;
  return file.dialect.embedding ? undefined : { ...action, unsafe: true };
}

function countTags(code: string): number {
  return code.match(TAG)?.length ?? 0;
}
