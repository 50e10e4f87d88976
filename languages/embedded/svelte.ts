import type { Source } from "../../analyzer/host.js";
import { dialectOf } from "../js/dialect.js";
import type { JsFile } from "../js/file.js";
import { parseScript } from "../js/parser/parse.js";
import type { CodeElement } from "./elements.js";
import { namesIn, namesUsedBy, textOutside } from "./markup-names.js";
import { extensionOf, type Program, typeParametersOf } from "./scripts.js";

const RUNES = ["$state", "$derived", "$effect", "$props", "$bindable", "$inspect", "$host"];
const LEGACY_GLOBALS = ["$$props", "$$restProps", "$$slots", "$$Generic"];
/** Types that describe the component merely by being declared. */
const COMPONENT_TYPES = ["$$Props", "$$Events", "$$Slots"];

/** `$: total = …` declares `total`. */
const REACTIVE_DECLARATION = /^[ \t]*\$:\s*\(?\s*([\w$]+|[[{][^=]{0,500}[\]}])\s*=(?!=)/gm;
/** The parent component assigns these. */
const PROPS = /\bexport\s+let\s+([\w$]+(?:\s*,\s*[\w$]+)*)/g;

/** The module script and the instance script are read as one scope, which the markup can see. */
export function svelteProgram(text: string, scripts: readonly CodeElement[]): Program {
  const { readNames, writtenNames } = namesUsedBy(textOutside(text, scripts));
  const captured = (pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].flatMap(([, names = ""]) => namesIn(names));
  const names = new Set(namesIn(text));
  // `$count` subscribes to the store `count`.
  const subscriptions = [...names].filter((name) => name.startsWith("$") && names.has(name.slice(1)));
  const stores = subscriptions.filter((name) => !RUNES.includes(name)).map((name) => name.slice(1));
  return {
    regions: scripts,
    extension: extensionOf(scripts),
    globals: [
      ...RUNES,
      ...LEGACY_GLOBALS,
      ...subscriptions,
      ...captured(REACTIVE_DECLARATION),
      ...typeParametersOf(scripts, "generics"),
    ],
    embedding: {
      framework: "svelte",
      readNames: new Set([...readNames, ...stores, ...COMPONENT_TYPES]),
      writtenNames: new Set([...writtenNames, ...captured(PROPS)]),
    },
  };
}

/** A `.svelte.js` or `.svelte.ts` file is a plain module that may use runes. */
export function parseSvelteModule(source: Source): JsFile[] {
  const dialect = dialectOf(source);
  return [parseScript(source, { ...dialect, globals: [...dialect.globals, ...RUNES] })];
}
