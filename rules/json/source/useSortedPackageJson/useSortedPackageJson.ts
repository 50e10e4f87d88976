import { declareAssist, replace } from "ecotone";
import { ast, valueAt } from "ecotone/json";
import { unsortedDiagnostic } from "../../../shared/sort-diagnostic.js";
import { manifestOf } from "../../shared/known-files.js";
import { MANIFEST } from "./conventions.js";
import { laidOut } from "./layout.js";

/**
 * Put the fields of a package.json in their customary order.
 *
 * Known fields come first, from `name` to the dependencies, and the rest follow alphabetically. Dependencies, scripts and the settings
 * of common tools are sorted too, and lists such as `keywords` lose their repeats. Scripts stay as they are
 * when one of them runs others in their listed order, as `run-s build:*` does.
 *
 * A fix that moves a condition in `exports` is unsafe, because the first one that matches wins.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diff,file=package.json
 * { "license": "ISC", "name": "chart-kit" }
 * ```
 *
 * ### Valid
 *
 * ```json,file=package.json
 * { "name": "chart-kit", "license": "ISC" }
 * ```
 */
export default declareAssist({
  name: "useSortedPackageJson",
  version: "0.1.0",
  fixKind: "safe",
  query: ast("Document"),

  run({ file }) {
    const manifest = manifestOf(file);
    if (!manifest) return;
    const sorted = laidOut(file, manifest, MANIFEST);
    return sorted !== file.slice(manifest) && { manifest, sorted };
  },

  diagnostic: (_ctx, { manifest }) => unsortedDiagnostic(manifest, "fields"),

  action({ file }, { manifest, sorted }) {
    const exports = valueAt(manifest, "exports");
    const unsafe = exports && laidOut(file, exports, MANIFEST.inner?.("exports")) !== file.slice(exports);
    // Package managers allow no comments here. Any that there are would stay behind, beside other fields.
    return file.comments.length === 0 && { message: "Sort the fields.", edits: replace(manifest, sorted), unsafe };
  },
});
