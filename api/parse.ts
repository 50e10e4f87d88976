import { syntaxFindings } from "../analyzer/analyze.js";
import { RefusedSourceError } from "../analyzer/syntax.js";
import { fileTypeOf } from "../languages/file-types.js";
import { locateFindings, shiftDiagnostic, type Workspace, withoutBom } from "../workspace/index.js";
import { EcotoneError } from "./error.js";
import type { ParseResult, Tree } from "./types.js";

export async function parseContent(workspace: Workspace, path: string, content: string): Promise<ParseResult> {
  const parse = await fileTypeOf(path)?.loadParser();
  if (!parse) throw new EcotoneError("INVALID_ARGUMENT", `Ecotone knows no language for ${path}.`);
  const { configuration } = await workspace.project.settingsFor(path);
  const text = withoutBom(content);
  const bom = content.slice(0, content.length - text.length);
  try {
    const files = parse({ path, text, configuration, host: workspace.host });
    return {
      trees: files.map(({ language, root, comments }) => plainCopy({ language, root, comments }, bom.length) as Tree),
      diagnostics: locateFindings(files.flatMap(syntaxFindings), text).map((each) => shiftDiagnostic(each, bom)),
    };
  } catch (error) {
    if (!(error instanceof RefusedSourceError)) throw error;
    return { trees: [], diagnostics: [{ category: "parse", severity: "error", message: error.message }] };
  }
}

/** Without recursion, since a tree may be thousands of levels deep. What JSON cannot hold becomes `null`. */
function plainCopy(tree: object, shift: number): unknown {
  const root = {};
  const pending: [from: object, to: Record<string, unknown>][] = [[tree, root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [from, to] = next;
    for (const [key, value] of Object.entries(from)) {
      if (key === "parent" || value === undefined) continue;
      if (typeof value === "bigint" || value instanceof RegExp) to[key] = null;
      else if (typeof value === "object" && value !== null) {
        const copy = Array.isArray(value) ? [] : {};
        to[key] = copy;
        pending.push([value, copy]);
      } else to[key] = typeof value === "number" && (key === "start" || key === "end") ? value + shift : value;
    }
  }
  return root;
}
