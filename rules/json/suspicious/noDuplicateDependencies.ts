import { declareLintRule } from "ecotone";
import { ast, type Key, type StringValue, stringsIn, type Value, valueAt } from "ecotone/json";
import { findRepeats } from "../../shared/repeats.js";
import { manifestOf } from "../shared/known-files.js";

const LIST = /^(?:dependencies|overrides|(?:dev|optional|peer|bundled?)Dependencies)$/;
const EXCLUSIVE_LISTS = [
  ["dependencies", "devDependencies"],
  ["dependencies", "optionalDependencies"],
  ["dependencies", "peerDependencies"],
  ["peerDependencies", "optionalDependencies"],
];

/**
 * Disallow listing a package twice in a package.json.
 *
 * That covers a repeat within one list, a package of `dependencies` that is also a development, optional or peer dependency,
 * and one that is both optional and a peer. The first conflict in a file is reported.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic,file=package.json
 * {
 *   "dependencies": { "yaml": "^2.4.0" },
 *   "devDependencies": { "yaml": "^2.6.0" }
 * }
 * ```
 *
 * ### Valid
 *
 * ```json,file=package.json
 * {
 *   "peerDependencies": { "yaml": "^2.4.0" },
 *   "devDependencies": { "yaml": "^2.6.0" }
 * }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateDependencies",
  version: "0.1.0",
  severity: "warn",
  query: ast("Document"),

  run({ file }) {
    const manifest = manifestOf(file);
    if (!manifest) return;
    const single = manifest.members.filter(({ key }) => LIST.test(key.name)).map(({ value }) => entriesOf(value));
    const paired = EXCLUSIVE_LISTS.map((lists) => lists.flatMap((list) => entriesOf(valueAt(manifest, list))));
    return [...single, ...paired].flatMap((entries) =>
      findRepeats(entries, (entry) => (entry.type === "Key" ? entry.name : entry.value)),
    )[0];
  },

  diagnostic: (_ctx, { key, first, second }) => ({
    at: second,
    message: `\`${key}\` is listed twice.`,
    why: "Package managers use one of the two entries, and not all use the same.",
    details: [{ at: first, message: "This is the other entry." }],
    help: "Keep one of them.",
  }),
});

function entriesOf(list: Value | undefined): (Key | StringValue)[] {
  return list?.type === "Object" ? list.members.map(({ key }) => key) : stringsIn(list);
}
