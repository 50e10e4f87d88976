import { fastParserFor } from "../../bridges/eslint/fast/parser.js";

/** Fields that one tree has in addition, and that say nothing: offsets that `range` has too, and empty extensions. */
const isIdle = (key, value) =>
  key === "start" || key === "end" || key === "parent" || key === "hashbang" || value === undefined;
const isIdleInJs = (key, value) => (key === "decorators" && value?.length === 0) || (key === "phase" && !value);

/**
 * Compares what a rule gets on the fast path with what it gets from ESLint itself. The function that it returns gives the
 * differences for a text, or nothing where the fast path declines it.
 */
export async function treeComparer(eslint, entries, path) {
  const config = await new eslint.ESLint({ overrideConfigFile: true, overrideConfig: entries }).calculateConfigForFile(
    path,
  );
  const parse = fastParserFor(config, eslint);
  const linter = new eslint.Linter();
  return (text) => {
    const own = parse?.(path, text)?.sourceCode;
    if (!own) return undefined;
    const [fatal] = linter.verify(text, entries, path).filter((message) => message.fatal);
    if (fatal) return [`accepted despite: ${fatal.message}`];
    const theirs = linter.getSourceCode();
    const differences = [];
    compare(own.ast, theirs.ast, "Program", differences);
    return differences;
  };
}

function compare(own, theirs, place, differences) {
  if (typeof own !== "object" || typeof theirs !== "object" || !own || !theirs || own instanceof RegExp) {
    if (String(own) !== String(theirs) || typeof own !== typeof theirs)
      differences.push(`${place}: ${own} for ${theirs}`);
    return;
  }
  const isPosition = place.endsWith(".loc");
  for (const key of new Set([...Object.keys(own), ...Object.keys(theirs)])) {
    if (!isPosition && isIdle(key, own[key] ?? theirs[key] ?? (own[key] === theirs[key] ? undefined : null))) continue;
    if (!(key in theirs) && isIdleInJs(key, own[key])) continue;
    // espree takes a text that ends in `n` for a number.
    if (key === "bigint" && theirs.type === "JSXText") continue;
    const inner = Array.isArray(own) ? place : `${theirs.type ?? place}.${key}`;
    compare(own[key], theirs[key], key === "type" && theirs.value ? `${inner} of ${theirs.value}` : inner, differences);
  }
}
