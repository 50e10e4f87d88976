// Asks the `tailwindcss` package where it places each kind of class, and writes the answers as tables.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { all as cssProperties } from "known-css-properties";
import { __unstable__loadDesignSystem as loadDesignSystem } from "tailwindcss";
import { groupBy } from "../analyzer/grouping.js";
import { NAMESPACES, namespaceOf } from "../rules/js/shared/tailwind/namespaces.js";
import { VALUE_TYPES } from "../rules/js/shared/tailwind/value-types.js";

const require = createRequire(import.meta.url);
const { version } = require("tailwindcss/package.json");
const defaultTheme = readFileSync(require.resolve("tailwindcss/theme.css"), "utf8");
/** A key of each namespace that no other has. */
const probeOf = (namespace: string): string => `probe${NAMESPACES.indexOf(namespace)}x`;
const probes = NAMESPACES.map((namespace) => `--${namespace}-${probeOf(namespace)}: 1px;`).join("");
const system = await loadDesignSystem(`${defaultTheme} @theme { ${probes} }`);
const classes = system.getClassList().map(([name]) => name);
const theme = [...system.theme.entries()].flatMap(([name, { value }]) => {
  const namespace = namespaceOf(name);
  const key = name.slice(`--${namespace}-`.length);
  return namespace && !/^probe|--/.test(key) ? { namespace, key, value } : [];
});

// Where Biome 2.6's idea of a utility differs from Tailwind's, the tables follow Biome.
const FORMS_THAT_BIOME_LACKS = /^(?:-bg-conic bare|(?:backdrop-)?filter =none|@container =.*)$/;
const RATIOS_THAT_BIOME_ADDS = /^(?:stroke|-?start|-?end)$/;
const MODIFIERS_IN_BIOME: readonly [RegExp, string][] = [
  [/ (?:integer|number)$/, ""],
  [/^(?:text-|inset-)?shadow =inherit$/, "/opacity"],
  [/^(?:text-|inset-)?shadow (?:--(?!color).*|\[\*\])$|^max-w-screen --breakpoint$/, "/leading"],
  [/^@container /, "/leading"],
];

const compile = (name: string) => system.parseCandidate(name).flatMap((each) => system.compileAstNodes(each));
const placements: string[] = [];

/** The number of the class's entry in `placements`, unless it is no class. */
function placementOf(name: string): number | undefined {
  const sort = compile(name)[0]?.propertySort;
  if (!sort) return undefined;
  const text = [sort.count, ...sort.order].join(",");
  return placements.includes(text) ? placements.indexOf(text) : placements.push(text) - 1;
}

function modifierOf(root: string, form: string, name: string): string {
  const inBiome = MODIFIERS_IN_BIOME.find(([pattern]) => pattern.test(`${root} ${form}`));
  if (inBiome) return inBiome[1];
  if (compile(`${name}/50`).length === 0) return "";
  return compile(`${name}/tight`).length > 0 ? "/leading" : "/opacity";
}

/** Without a value, a utility may go elsewhere for each kind of modifier. */
function modifiedFormsOf(root: string): string[] {
  const faded = placementOf(`${root}/50`);
  if (faded === undefined) return [];
  return [`bare:${faded}/opacity`, `bare:${placementOf(`${root}/a`) ?? placementOf(root)}/name`];
}

/** Each form that a utility's value may take, with a sample, in the order in which they are tried. */
function samplesFor(root: string): [form: string, name: string][] {
  const accepts = (value: string): boolean => compile(`${root}-${value}`).length > 0;
  const namespaces = NAMESPACES.filter((namespace) => accepts(probeOf(namespace)));
  const isThemeKey = (word: string): boolean =>
    theme.some(({ namespace, key }) => key === word && namespaces.includes(namespace));
  const hasLongerRoot = (word: string): boolean =>
    roots.some((other) => other.length > root.length && `${root}-${word}-`.startsWith(`${other}-`));
  const words = keywords.filter(
    (word) => !statics.includes(`${root}-${word}`) && !hasLongerRoot(word) && !isThemeKey(word) && accepts(word),
  );
  const fallback = placementOf(`${root}-[a]`);
  const types = VALUE_TYPES.filter((type) => placementOf(`${root}-[${type}:a]`) !== fallback);
  const values: [string, string][] = [
    ...words.map((word): [string, string] => [`=${word}`, word]),
    ...namespaces.map((namespace): [string, string] => [`--${namespace}`, probeOf(namespace)]),
    accepts("7.25") ? ["number", "7.25"] : ["integer", "7"],
    ["any-percentage", "77%"],
    ...types.map((type): [string, string] => [`[${type}]`, `[${type}:a]`]),
    ["[*]", "[a]"],
  ];
  const ratio = RATIOS_THAT_BIOME_ADDS.test(root) ? "7" : "7/9";
  return [
    ["bare", root],
    ["ratio", `${root}-${ratio}`],
    ...values.map(([form, value]): [string, string] => [form, `${root}-${value}`]),
  ];
}

function formsOf(root: string): string {
  const forms = samplesFor(root).flatMap(([form, name]) => {
    const placement = FORMS_THAT_BIOME_LACKS.test(`${root} ${form}`) ? undefined : placementOf(name);
    if (placement === undefined) return [];
    if (form === "bare") return [`bare:${placement}`, ...modifiedFormsOf(root)];
    return `${form}:${placement}${form === "ratio" ? "" : modifierOf(root, form, name)}`;
  });
  return forms.join(" ");
}

/** Tailwind's order of properties. Those that only it knows appear in what its own utilities write. */
function propertyOrder(): string[] {
  const written = classes.flatMap((name) => JSON.stringify(compile(name)[0]?.node ?? "").match(/--tw-[\w-]+/g) ?? []);
  const pseudoProperties = classes.flatMap((name) => system.candidatesToCss([name])[0]?.match(/[a-z-]+(?=: )/g) ?? []);
  const order: string[] = [];
  for (const property of new Set([...cssProperties, ...written, ...pseudoProperties])) {
    const [index] = compile(`[${property}:a]`)[0]?.propertySort.order ?? [];
    if (index !== undefined) order[index] = property;
  }
  return Array.from(order, (property) => property ?? "?");
}

const statics = system.utilities.keys("static").filter((name) => compile(name).length > 0);
const roots = system.utilities.keys("functional");
const tails = classes.flatMap((name) => [...name.matchAll(/(?=-([a-z][a-z-]*|3d)$)/g)].map((match) => match[1] ?? ""));
const keywords = [...new Set([...tails, "prose"])].filter((word) => !word.startsWith("probe"));

const wrapped = (words: readonly string[]): string => words.join(" ").replace(/(.{1,119})(?: |$)/g, "$1\n");
const table = (rows: Iterable<readonly [string | number | undefined, string]>): string =>
  JSON.stringify(Object.fromEntries(rows), null, 2);
const namesBy = <Key>(names: readonly string[], keyOf: (name: string) => Key): [Key, string][] =>
  [...groupBy(names, keyOf)].map(([key, members]) => [key, members.join(" ")]);

const staticRows = namesBy(statics, placementOf);
const functionalRows = roots.map((root) => [root, formsOf(root)] as const);
const themeRows = [...groupBy(theme, ({ namespace }) => namespace)].map(([namespace, entries]) => {
  const isWidth = namespace === "breakpoint" || namespace === "container";
  return [namespace, entries.map(({ key, value }) => (isWidth ? `${key}=${value}` : key)).join(" ")] as const;
});
const variants = [...system.variants.entries()]
  .filter(([name]) => !theme.some(({ namespace, key }) => namespace === "breakpoint" && key === name))
  .filter(([name]) => !name.startsWith("probe"))
  .sort(([, a], [, b]) => a.order - b.order)
  .map(([name, { kind }]) => (kind === "static" ? name : `${name}-*`));

writeFileSync(
  new URL("../rules/js/shared/tailwind/defaults.generated.ts", import.meta.url),
  `// Generated by \`pnpm gen:tailwind\` from tailwindcss ${version} (MIT licence, by Tailwind Labs). Do not edit.

/** Properties in the order that decides between utilities. */
export const PROPERTIES = \`
${wrapped(propertyOrder())}\`;

/** Each is a count of declarations, and then positions in \`PROPERTIES\`. The tables below refer to them by number. */
export const PLACEMENTS = \`
${wrapped(placements)}\`;

/** The utilities that take no value, by placement. */
export const STATIC_UTILITIES: Readonly<Record<number, string>> = ${table(staticRows)};

/** The values that each other utility takes, as \`form:placement\` or \`form:placement/modifier\`. */
export const FUNCTIONAL_UTILITIES: Readonly<Record<string, string>> = ${table(functionalRows)};

/** The keys of each namespace, with the value where it decides the order of variants. */
export const THEME: Readonly<Record<string, string>> = ${table(themeRows)};

/** In order, without the breakpoints. One that ends in \`-*\` takes a value. */
export const VARIANTS = \`
${wrapped(variants)}\`;
`,
);
