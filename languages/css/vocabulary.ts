import { fromPackage } from "../../analyzer/lazy-package.js";
import { cssTree } from "./grammar.js";

/** Whether a lower-case name is a property or descriptor that some browser knows. */
export function isKnownProperty(name: string): boolean {
  return browserProperties().has(name) || standardProperties().has(name);
}

/** Whether a lower-case name is a function that some browser knows. */
export function isKnownFunction(name: string): boolean {
  return browserFunctions().has(name) || standardFunctions().has(`${name}()`) || MORE_FUNCTIONS.test(name);
}

/** Whether a lower-case name is a unit of measure. */
export function isKnownUnit(name: string): boolean {
  return commonUnits().has(name) || Object.values(cssTree().lexer.units).some((units) => units.includes(name));
}

/** Whether a lower-case name, without its `@`, is an at-rule that may stand in a style sheet. */
export function isKnownAtRule(name: string): boolean {
  return atRules().has(`@${name}`) || name === "color-profile" || name === "custom-media" || name === "function";
}

/** Whether a lower-case name, without its `@`, is a directive of Tailwind 4. */
export function isTailwindAtRule(name: string): boolean {
  return /^(?:theme|utility|variant|custom-variant|apply|source|reference|config|plugin|slot)$/.test(name);
}

/** Whether a lower-case name, without its colon, is a standard pseudo-class. */
export function isKnownPseudoClass(name: string): boolean {
  // The data lists the selectors of `@page` among the others.
  return (pseudos().has(`:${name}`) && !/^(?:first|left|right)$/.test(name)) || MORE_PSEUDO_CLASSES.test(name);
}

/** Whether a lower-case name, without its colons, is a standard pseudo-element. */
export function isKnownPseudoElement(name: string): boolean {
  return pseudos().has(`::${name}`) || MORE_PSEUDO_ELEMENTS.test(name);
}

/** Whether a lower-case name is one of the four pseudo-elements that may be written with one colon. */
export function isLegacyPseudoElement(name: string): boolean {
  return /^(?:before|after|first-line|first-letter)$/.test(name);
}

/** Whether a name is that of an HTML, SVG or MathML element. Only SVG minds the case. */
export function isKnownElement(name: string): boolean {
  const lower = name.toLowerCase();
  return htmlTags().has(lower) || MORE_HTML_TAGS.test(lower) || svgTags().has(name) || mathTags().has(lower);
}

/** Whether a lower-case name, without a vendor prefix, is a media feature. */
export function isKnownMediaFeature(name: string): boolean {
  return RANGE_FEATURES.test(name.replace(/^(?:min|max)-/, "")) || DISCRETE_FEATURES.test(name);
}

const keysOf = (table: object): Set<string> => new Set(Object.keys(table).map((key) => key.toLowerCase()));
const setOf = (names: string[]): Set<string> => new Set(names);

const browserProperties = fromPackage("known-css-properties", ({ all }: { all: string[] }) => setOf(all));
const standardProperties = fromPackage("mdn-data/css/properties.json", keysOf);
const browserFunctions = fromPackage("css-functions-list/index.json", (names: string[]) =>
  setOf(names.map((name) => name.toLowerCase())),
);
const standardFunctions = fromPackage("mdn-data/css/functions.json", keysOf);
const commonUnits = fromPackage("mdn-data/css/units.json", keysOf);
const atRules = fromPackage("mdn-data/css/at-rules.json", keysOf);
const pseudos = fromPackage("mdn-data/css/selectors.json", (table: object) =>
  setOf(Object.keys(table).map((key) => key.replace("()", ""))),
);
const htmlTags = fromPackage("html-tags", (tags: { default: string[] }) => setOf(tags.default));
// A draft of SVG 2 had an element `unknown`, which no browser implemented.
const svgTags = fromPackage("svg-tag-names", (tags: { svgTagNames: string[] }) =>
  setOf(tags.svgTagNames.filter((name) => name !== "unknown")),
);
const mathTags = fromPackage("mathml-tag-names", (tags: { mathmlTagNames: string[] }) => setOf(tags.mathmlTagNames));

// What the packages lack: names from drafts, and obsolete ones that browsers still honour.
const MORE_FUNCTIONS = /^(?:alpha|if|squircle|media|supports|style|type|tech)$/;
const MORE_PSEUDO_CLASSES =
  /^(?:any|matches|blank|current|local-link|nth-col|nth-last-col|target-(?:within|after|before)|heading|unresolved|window-inactive|fullscreen-ancestor|interest-source|interest-target)$/;
const MORE_PSEUDO_ELEMENTS = /^(?:content|shadow|column|scroll-button|search-text|view-transition-group-children)$/;
const MORE_HTML_TAGS =
  /^(?:acronym|applet|basefont|bgsound|big|blink|center|content|dir|fencedframe|font|frame|frameset|geolocation|isindex|keygen|listing|marquee|menuitem|model|multicol|nextid|nobr|noembed|noframes|param|plaintext|portal|rb|rtc|selectlist|shadow|spacer|strike|tt|xmp)$/;

const RANGE_FEATURES =
  /^(?:(?:device-)?(?:width|height|aspect-ratio)|resolution|color|color-index|monochrome|(?:horizontal|vertical)-viewport-segments)$/;
const DISCRETE_FEATURES =
  /^(?:(?:any-)?(?:hover|pointer)|(?:video-)?(?:color-gamut|dynamic-range)|device-posture|display-mode|environment-blending|forced-colors|grid|inverted-colors|light-level|nav-controls|orientation|overflow-(?:block|inline)|prefers-(?:color-scheme|contrast|reduced-(?:data|motion|transparency))|scan|scripting|shape|update)$/;
