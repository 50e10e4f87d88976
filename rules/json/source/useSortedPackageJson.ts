import { declareAssist, replace } from "ecotone";
import { ast } from "ecotone/json";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { manifestOf } from "../shared/known-files.js";
import { MANIFEST } from "../shared/manifest-conventions.js";
import { laidOut } from "../shared/manifest-layout.js";

/**
 * Put the fields of a package.json in their customary order.
 *
 * Known fields come first, from `name` to the dependencies, and the rest follow alphabetically. Dependencies, scripts and the settings
 * of common tools are sorted too, and lists such as `keywords` lose their repeats.
 *
 * An order that has a meaning stays as it is: that of `exports` and `imports`, where the first condition that matches
 * wins; of `files` with an exclusion; of `resolutions` with two patterns for one package; and of scripts when one of
 * them runs others in their listed order, as `run-s build:*` does.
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
    // Package managers allow no comments here. Any that there are would stay behind, beside other fields.
    return file.comments.length === 0 && { message: "Sort the fields.", edits: replace(manifest, sorted) };
  },
});
