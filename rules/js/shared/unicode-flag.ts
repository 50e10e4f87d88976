import { fileOf, type Regex, type RegexAst } from "ecotone/js";
import { targetsBefore } from "./compile-target.js";
import { mayReadAsText } from "./regex-text.js";

type Element = RegexAst.Element;

/** Whether `pattern` is still valid with the `u` flag. */
export function acceptsUnicodeFlag(pattern: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode;
  } catch {
    return false;
  }
}

/**
 * Whether adding the `u` flag is sure to change nothing: every text gives the same matches, and no code minds the flag.
 * With `mendsClasses`, the change to a character beyond U+FFFF in a class is wanted, and does not count.
 */
export function isUnicodeFlagHarmless(regex: Regex, { mendsClasses = false } = {}): boolean {
  const { tree, node } = regex;
  if (!tree || targetsBefore(fileOf(node), 2015) || mayReadAsText(node, "flags")) return false;
  const ignoresCase = regex.flags?.includes("i") || regex.nodes("Modifiers").length > 0;
  const wideSets = regex
    .nodes("CharacterClass", "CharacterSet")
    .filter((each) => each.parent.type !== "CharacterClass" && takesHalves(each));
  return (
    !/(?<!\\)(?:\\\\)*\\(?:[pP]|u\{)/.test(regex.pattern) &&
    !(ignoresCase && regex.nodes("Character", "CharacterClassRange", "CharacterSet", "Assertion").some(foldsAnew)) &&
    regex.nodes("Character").every((each) => !isSurrogate(each) || isInWholePair(each, regex, mendsClasses)) &&
    regex.nodes("CharacterClassRange").every(({ min, max }) => max.value < 0xd800 || min.value > 0xdfff) &&
    wideSets.every(runsOverWholePairs) &&
    (wideSets.length === 0 || regex.nodes("Backreference").length === 0) &&
    (betweenHalvesOfAny(tree) === "fails" || opensWithRun(tree))
  );
}

/** With the flag, `k` also matches the Kelvin sign and `s` the long s, and letters beyond ASCII gain such partners too. */
function foldsAnew(
  node: RegexAst.Character | RegexAst.CharacterClassRange | RegexAst.CharacterSet | RegexAst.Assertion,
): boolean {
  if (node.type === "CharacterSet" || node.type === "Assertion") return node.kind === "word";
  if (node.type === "Character") return node.value > 0x7f || /[ks]/i.test(String.fromCharCode(node.value));
  return [..."KSks"].some((letter) => node.min.value <= letter.charCodeAt(0) && letter.charCodeAt(0) <= node.max.value);
}

function isSurrogate({ value }: RegexAst.Character): boolean {
  return value >= 0xd800 && value <= 0xdfff;
}

/** Whether both halves stand side by side and are spelled alike, so that the flag makes one character of them. */
function isInWholePair(half: RegexAst.Character, { pattern }: Regex, mendsClasses: boolean): boolean {
  const { parent, raw } = half;
  if (parent.type !== "Alternative" && !(mendsClasses && parent.type === "CharacterClass")) return false;
  const start = half.value < 0xdc00 ? half.start : half.start - raw.length;
  const pair = pattern.slice(start, start + 2 * raw.length);
  return /^(?:[\ud800-\udbff][\udc00-\udfff]|\\ud[89ab]..\\ud[c-f]..)$/i.test(pair);
}

/** Whether `node` matches any half of a surrogate pair, as `.`, `\S` and `[^,]` do. */
function takesHalves(node: RegexAst.Node): boolean {
  if (node.type === "CharacterSet") return node.kind === "any" || node.negate;
  return node.type === "CharacterClass" && node.negate !== node.elements.some(takesHalves);
}

/** Whether `node` is `*` or `+` on such a set. It counts nothing, so it covers the same text in halves as in pairs. */
function isRun(node: RegexAst.Node): node is RegexAst.Quantifier {
  return node.type === "Quantifier" && node.min <= 1 && !Number.isFinite(node.max) && takesHalves(node.element);
}

/** Whether such a set makes a run that never ends inside a pair: what follows fails there, or never makes it give way. */
function runsOverWholePairs({ parent: run }: RegexAst.Node): boolean {
  if (!run || !isRun(run) || isInLookbehind(run)) return false;
  const { rest, isComplete } = elementsAfter(run);
  if (betweenHalvesOfAll(rest) === "fails") return true;
  return isComplete && run.greedy && rest.every((each) => each.type === "Quantifier" && each.min === 0);
}

function isInLookbehind({ parent }: RegexAst.Node): boolean {
  return parent !== null && ((parent.type === "Assertion" && parent.kind === "lookbehind") || isInLookbehind(parent));
}

/** What must match after `element`, up to the end of the pattern or lookahead. A loop around it cuts the list short. */
function elementsAfter(element: RegexAst.Quantifier | RegexAst.Group | RegexAst.CapturingGroup): {
  rest: Element[];
  isComplete: boolean;
} {
  const { parent } = element;
  if (parent.type === "Quantifier") return parent.max > 1 ? { rest: [], isComplete: false } : elementsAfter(parent);
  const own = parent.elements.slice(parent.elements.indexOf(element) + 1);
  const group = parent.parent;
  if (group.type === "Pattern" || group.type === "Assertion") return { rest: own, isComplete: true };
  const { rest, isComplete } = elementsAfter(group);
  return { rest: [...own, ...rest], isComplete };
}

/** A match that such a run starts inside a pair would already have been found from the pair's start. */
function opensWithRun({ alternatives }: RegexAst.Pattern | RegexAst.Group | RegexAst.CapturingGroup): boolean {
  const first = alternatives.length === 1 ? alternatives[0]?.elements[0] : undefined;
  if (first?.type === "Group" || first?.type === "CapturingGroup") return opensWithRun(first);
  return first !== undefined && isRun(first) && (first.greedy || first.min > 0);
}

/** What a part of a pattern can do between the halves of a pair, a place that the flag does away with. */
type Outcome = "fails" | "passes" | "consumes";

function betweenHalves(element: Element): Outcome {
  switch (element.type) {
    case "Assertion":
      if (element.kind === "start" || element.kind === "end") return "fails";
      if (element.kind === "word") return element.negate ? "passes" : "fails";
      return element.kind === "lookahead" && !element.negate && betweenHalvesOfAny(element) === "fails"
        ? "fails"
        : "passes";
    case "Quantifier": {
      const outcome = betweenHalves(element.element);
      return outcome === "fails" && element.min === 0 ? "passes" : outcome;
    }
    case "Group":
    case "CapturingGroup":
      return betweenHalvesOfAny(element);
    case "Backreference":
      return "consumes";
    default:
      return takesHalves(element) ? "consumes" : "fails";
  }
}

function betweenHalvesOfAll(elements: readonly Element[]): Outcome {
  return elements.map(betweenHalves).find((outcome) => outcome !== "passes") ?? "passes";
}

function betweenHalvesOfAny({ alternatives }: { readonly alternatives: readonly RegexAst.Alternative[] }): Outcome {
  const outcomes = alternatives.map(({ elements }) => betweenHalvesOfAll(elements));
  return (["consumes", "passes"] as const).find((outcome) => outcomes.includes(outcome)) ?? "fails";
}
