import type { Source } from "../../analyzer/host.js";
import { dialectOf } from "../js/dialect.js";
import type { JsFile } from "../js/file.js";
import { isIdentifier } from "../js/names.js";
import type { Identifier, Node } from "../js/nodes.generated.js";
import { parseScript } from "../js/parse.js";
import { boundNames } from "../js/patterns.js";
import { unwrap } from "../js/wrappers.js";
import type { CodeElement } from "./elements.js";
import { namesIn, namesUsedBy, textOutside } from "./markup-names.js";
import { extensionOf, parseProgram, typeParametersOf } from "./scripts.js";

const RUNES = ["$state", "$derived", "$effect", "$props", "$bindable", "$inspect", "$host"];
const LEGACY_GLOBALS = ["$$props", "$$restProps", "$$slots", "$$Generic"];
/** Types that describe the component merely by being declared. */
const COMPONENT_TYPES = ["$$Props", "$$Events", "$$Slots"];

/** `$: total = …` declares `total`. */
const REACTIVE_DECLARATION = /^[ \t]*\$:\s*\(?\s*([\w$]+|[[{][^=]{0,500}[\]}])\s*=(?!=)/gm;

/** The module script and the instance script are read as one scope, which the markup can see. */
export function parseSvelteScripts(source: Source, scripts: readonly CodeElement[]): JsFile {
  const { text } = source;
  const markup = namesUsedBy(textOutside(text, scripts));
  const names = new Set(namesIn(text));
  // `$count` subscribes to the store `count`.
  const subscriptions = [...names].filter((name) => name.startsWith("$") && names.has(name.slice(1)));
  const stores = subscriptions.filter((name) => !RUNES.includes(name)).map((name) => name.slice(1));
  const reactive = [...text.matchAll(REACTIVE_DECLARATION)].flatMap(([, targets = ""]) => namesIn(targets));

  const readNames = new Set([...markup.readNames, ...stores, ...COMPONENT_TYPES]);
  const writtenNames = new Set(markup.writtenNames);
  const file = parseProgram(source, {
    regions: scripts,
    extension: extensionOf(scripts),
    globals: [...RUNES, ...LEGACY_GLOBALS, ...subscriptions, ...typeParametersOf(scripts, "generics")],
    embedding: { framework: "svelte", readNames, writtenNames, declaredNames: reactive },
  });
  // The parent component sets every prop, and reads those that it can bind to.
  for (const { name } of propsOf(file)) writtenNames.add(name);
  for (const { name } of bindablePropsOf(file)) readNames.add(name);
  return file;
}

function propsOf(file: JsFile): Identifier[] {
  const exported = file
    .nodes("ExportNamedDeclaration")
    .flatMap(({ declaration, specifiers }) => [declaration, ...specifiers.map(({ local }) => local)]);
  const destructured = file.nodes("VariableDeclarator").filter(({ init }) => callsRune(init, "$props"));
  return [...exported, ...destructured].flatMap(boundNames);
}

function bindablePropsOf(file: JsFile): Identifier[] {
  return file
    .nodes("AssignmentPattern")
    .filter(({ right }) => callsRune(right, "$bindable"))
    .flatMap(boundNames);
}

function callsRune(node: Node | null, rune: string): boolean {
  const call = node && unwrap(node);
  return call?.type === "CallExpression" && isIdentifier(call.callee, rune);
}

/** A `.svelte.js` or `.svelte.ts` file is a plain module that may use runes. */
export function parseSvelteModule(source: Source): JsFile[] {
  const dialect = dialectOf(source);
  return [parseScript(source, { ...dialect, globals: [...dialect.globals, ...RUNES] })];
}
