import { declareLintRule, insertAfter, span } from "ecotone";
import { type RegexAst, regex } from "ecotone/js";
import { acceptsUnicodeFlag, isUnicodeFlagHarmless } from "../shared/unicode-flag.js";

type Character = RegexAst.Character;

const MARKS = [
  [0x300, 0x36f],
  [0x1ab0, 0x1aff],
  [0x1dc0, 0x1dff],
  [0x20d0, 0x20ff],
  [0xfe00, 0xfe0f],
  [0xfe20, 0xfe2f],
  [0xe0100, 0xe01ef],
] as const;
const JOINER = 0x200d;

/**
 * Disallow characters of several code points in a character class.
 *
 * A class matches one unit at a time, so it matches the parts of such a character and never the whole.
 *
 * The fix adds the `u` flag, so that the class matches a whole emoji where it matched either half. It is unsafe where
 * the flag could change more than that, as it does for a `.` elsewhere in the pattern. There is no fix where the flag
 * would not help, or would make the pattern invalid.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const fruit = /[🍎🍐]/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const fruit = /[🍎🍐]/u;
 * ```
 */
export default declareLintRule({
  name: "noMisleadingCharacterClass",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-misleading-character-class" }],
  query: regex(),

  run({ node }) {
    if (node.node.type !== "Literal" || !/\[.*(?:\\u|[^ -~])/.test(node.pattern)) return;
    for (const run of node.nodes("CharacterClass").flatMap(runsOf)) {
      for (const [index, second] of run.entries()) {
        const first = run[index - 1];
        if (!first) continue;
        const needsFlag = !/[uv]/.test(node.flags ?? "") && isSurrogatePair(first, second);
        if (needsFlag || combines(first, second, run[index + 1]))
          return { at: node.rangeOf(span(first, second)), needsFlag };
      }
    }
    return undefined;
  },

  diagnostic: (_ctx, { at }) => ({
    at,
    message: "This class splits a character into its parts.",
    why: "A class matches one unit at a time, so it matches the parts of such a character and never the whole.",
    help: "Match the character in an alternative of its own, with the `u` flag.",
  }),

  action: ({ node }, { needsFlag }) =>
    needsFlag &&
    acceptsUnicodeFlag(node.pattern) && {
      message: "Add the `u` flag.",
      edits: insertAfter(node, "u"),
      unsafe: !isUnicodeFlagHarmless(node, { mendsClasses: true }),
    },
});

/** The stretches of characters that are written next to each other. */
function runsOf({ elements }: RegexAst.CharacterClass): Character[][] {
  const runs: Character[][] = [[]];
  for (const element of elements) {
    if (element.type === "Character") runs.at(-1)?.push(element);
    else if (element.type !== "CharacterClassRange") runs.push([]);
    else {
      runs.at(-1)?.push(element.min);
      runs.push([element.max]);
    }
  }
  return runs;
}

function isSurrogatePair(first: Character, second: Character): boolean {
  return first.parent === second.parent && isWithin(first, 0xd800, 0xdbff) && isWithin(second, 0xdc00, 0xdfff);
}

function combines(first: Character, second: Character, third: Character | undefined): boolean {
  if (second.value === JOINER) return first.value !== JOINER && third !== undefined && third.value !== JOINER;
  return (
    [isMark, isSkinTone].some((modifies) => modifies(second) && !modifies(first)) || [first, second].every(isFlagLetter)
  );
}

function isMark(character: Character): boolean {
  return MARKS.some(([low, high]) => isWithin(character, low, high));
}

function isSkinTone(character: Character): boolean {
  return isWithin(character, 0x1f3fb, 0x1f3ff);
}

function isFlagLetter(character: Character): boolean {
  return isWithin(character, 0x1f1e6, 0x1f1ff);
}

function isWithin({ value }: Character, low: number, high: number): boolean {
  return value >= low && value <= high;
}
