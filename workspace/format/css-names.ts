import { applyEdits, type Edit } from "../../analyzer/edits/edit.js";
import { groupBy } from "../../analyzer/grouping.js";
import type { Range } from "../../analyzer/syntax.js";
import type { CssFile, Declaration } from "../../languages/css/nodes.js";

const WORD = /(?<![\w\u0080-\uffff-])[a-z_\u0080-\uffff-][\w\u0080-\uffff-]*/gi;
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*.*?\*\//gs;
/** The at-rules in which a declaration's name is the author's, or an option of a Tailwind plugin. */
const WITH_OWN_KEYS = /^(?:plugin|styleset|stylistic|swash|ornaments|annotation|character-variant|historical-forms)$/;

/**
 * oxfmt puts in lower case what it takes for a keyword or a property. This gives `formatted` back the names in `file`
 * whose case matters, or nothing if it cannot tell where they went.
 */
export function restoreNames(file: CssFile, formatted: string): string | undefined {
  const declared = new Set(declaredNames(file).filter(hasUpperCase));
  const keys = new Set(file.nodes("Declaration").flatMap((each) => (hasOwnKey(each) ? each.start : [])));
  if (declared.size + keys.size === 0) return formatted;

  const printed = wordsIn(formatted);
  const edits: Edit[] = [];
  for (const [name, words] of wordsIn(file.text)) {
    const matters = (word: RegExpExecArray): boolean => declared.has(word[0]) || keys.has(word.index);
    if (!words.some((word) => matters(word) && hasUpperCase(word[0]))) continue;
    const twins = printed.get(name) ?? [];
    if (twins.length !== words.length) return undefined;
    for (const [index, word] of words.entries()) {
      const start = (twins[index] as RegExpExecArray).index;
      if (matters(word)) edits.push({ start, end: start + word[0].length, text: word[0] });
    }
  }
  return applyEdits(
    formatted,
    edits.sort((left, right) => left.start - right.start),
  );
}

/** The names that `@value` and `:import` bring in, which CSS Modules replace wherever they stand. */
function declaredNames(file: CssFile): string[] {
  const namesIn = (range: Range): string[] => file.slice(range).match(WORD) ?? [];
  const values = file.nodes("AtRule").flatMap(({ name, prelude }) => {
    if (name !== "value") return [];
    const isImport = prelude.length > 2 && file.slice(prelude.at(-2) as Range) === "from";
    return prelude.slice(0, isImport ? -2 : 1).flatMap(namesIn);
  });
  const imports = file
    .nodes("StyleRule")
    .filter(({ start }) => file.text.startsWith(":import", start))
    .flatMap(({ block }) => file.nodesIn(block, "Declaration").map(({ nameRange }) => file.slice(nameRange)));
  return [...values, ...imports];
}

function hasOwnKey({ parent: { parent: holder } }: Declaration): boolean {
  return holder.type === "AtRule" && WITH_OWN_KEYS.test(holder.name);
}

/** The words outside strings and comments, by their spelling in lower case. */
function wordsIn(text: string): Map<string, RegExpExecArray[]> {
  const code = text.replace(STRING_OR_COMMENT, (skipped) => " ".repeat(skipped.length));
  return groupBy([...code.matchAll(WORD)], ([word]) => word.toLowerCase());
}

function hasUpperCase(name: string): boolean {
  return name !== name.toLowerCase();
}
