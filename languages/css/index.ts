import { type AstQuery, astOf } from "../tree.js";
import { type CssFile, NODE_TYPES } from "./nodes.js";

export { ancestors, closest, declarationsOf, enclosingAtRules, holdsProperties } from "./ancestry.js";
export { type BaselineStatus, baselineStatusOf } from "./baseline.js";
export type { CssDialect } from "./dialect.js";
export { type GrammarMatch, matchPropertyValue } from "./grammar.js";
export { type MediaQuery, mediaQueriesOf } from "./media.js";
export type {
  AtRule,
  AttributeSelector,
  Block,
  ClassSelector,
  Combinator,
  CssFile,
  Declaration,
  DeclarationCondition,
  Delimiter,
  Dimension,
  FunctionValue,
  Group,
  Hash,
  Identifier,
  IdSelector,
  Important,
  Invalid,
  KeyframeRule,
  KeyframeSelector,
  NestingSelector,
  Node,
  NodeOf,
  NumberValue,
  Percentage,
  PseudoClassSelector,
  PseudoElementSelector,
  Selector,
  SelectorCondition,
  SelectorPart,
  Statement,
  StringValue,
  StyleRule,
  StyleSheet,
  TypeSelector,
  UnicodeRange,
  Url,
  Value,
} from "./nodes.js";
export { longhandsOf } from "./shorthands.js";
export { compareSpecificity, hasNestingSelector, type Specificity, specificityOf } from "./specificity.js";
export { tailwindDirectives } from "./tailwind/directives.js";
export { isCustomName, isDelimiter, keywordOf, splitAtCommas, unprefixed, vendorPrefixOf } from "./values.js";
export {
  isKnownAtRule,
  isKnownElement,
  isKnownFunction,
  isKnownMediaFeature,
  isKnownProperty,
  isKnownPseudoClass,
  isKnownPseudoElement,
  isKnownUnit,
  isLegacyPseudoElement,
  isTailwindAtRule,
} from "./vocabulary.js";

/** `ast(...types)` runs a rule on every CSS node of the given types. */
export const ast: AstQuery<CssFile> = astOf("css", () => NODE_TYPES);
