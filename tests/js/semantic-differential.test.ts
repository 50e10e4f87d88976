import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { analyze } from "@typescript-eslint/scope-manager";
import { semanticModel } from "ecotone/js";
import { visitorKeys } from "oxc-parser";
import { expect, test } from "vitest";
import { parse } from "../analyzer/harness.js";

// Packages that ship their source, in TypeScript, modules and CommonJS. `SEMANTIC_CORPUS` names one more folder.
const folders = [
  "node_modules/ajv/lib",
  "node_modules/semver",
  "node_modules/yargs/build/lib",
  "node_modules/@types/node",
  "rules",
  ...(process.env.SEMANTIC_CORPUS ? [process.env.SEMANTIC_CORPUS] : []),
];

test.each(folders)("references in %s resolve as typescript-eslint resolves them", (folder) => {
  const root = realpathSync(folder);
  const names = readdirSync(root, { recursive: true }).filter((name) => /\.[cm]?[jt]sx?$/.test(name));
  const results = names.filter((name) => !name.includes("node_modules")).map((name) => compare(join(root, name), name));
  expect(results.flatMap(({ differences }) => differences)).toEqual([]);
  expect(results.reduce((total, { compared }) => total + compared, 0)).toBeGreaterThan(1000);
});

function compare(path, name) {
  const file = parse(readFileSync(path, "utf8"), { name });
  const model = file.get(semanticModel);
  for (const nodes of file.syntax.nodesByType.values()) for (const node of nodes) node.range = [node.start, node.end];
  const { scopes } = analyze(file.root, {
    sourceType: "module",
    childVisitorKeys: visitorKeys,
    lib: [],
    jsxPragma: null,
  });
  const references = scopes.flatMap((scope) => scope.references).filter(isComparable);

  const differences = references.flatMap((theirs) => {
    const ours = model.referenceOf(theirs.identifier);
    const problem = ours ? differenceBetween(ours, theirs) : "is no reference";
    return problem ? `${name}:${file.lines.lineOf(theirs.identifier.start)} ${theirs.identifier.name} ${problem}` : [];
  });
  const known = new Set(references.map(({ identifier }) => identifier));
  const extra = model.references.filter(({ identifier }) => !known.has(identifier));
  differences.push(
    ...extra.map(({ start, identifier }) => `${name}:${file.lines.lineOf(start)} ${identifier.name} is extra`),
  );
  return { differences, compared: references.length };
}

/** scope-manager also counts initializers, `as const` and closing tags as references. */
function isComparable({ identifier, init }) {
  let tag = identifier.parent;
  while (tag.type === "JSXMemberExpression") tag = tag.parent;
  return !init && identifier.name !== "const" && identifier.name !== "this" && tag.type !== "JSXClosingElement";
}

function differenceBetween(ours, theirs) {
  if (ours.isWrite !== theirs.isWrite() || ours.isRead !== theirs.isRead()) return "is another kind of use";
  const declared = theirs.resolved?.identifiers[0];
  // scope-manager does not look into the other bodies of a merged namespace or enum.
  if (!declared) return ours.binding && !["namespace", "enum"].includes(ours.binding.scope.kind) && "should be global";
  // It also takes a namespace for a type of that name.
  if (ours.meaning === "type" && theirs.resolved.defs.every(({ type }) => type === "TSModuleName")) return false;
  return !ours.binding?.declarations.some(({ identifier }) => identifier === declared) && "resolves elsewhere";
}
