import type { OfType, SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import type { CssDialect } from "./dialect.js";

/** A parsed style sheet. */
export type CssFile = SourceFile<Node, CssDialect>;

/** Any node of a CSS tree. A `name` is in lower case wherever CSS ignores its case. */
export type Node = StyleSheet | Statement | Block | Important | KeyframeSelector | Selector | SelectorPart | Value;

/** The node with a given `type`, or the union of several. */
export type NodeOf<Type extends Node["type"]> = OfType<Node, Type>;

export const NODE_TYPES = [
  "StyleSheet",
  "StyleRule",
  "KeyframeRule",
  "KeyframeSelector",
  "AtRule",
  "Block",
  "Declaration",
  "Important",
  "Invalid",
  "Selector",
  "TypeSelector",
  "ClassSelector",
  "IdSelector",
  "AttributeSelector",
  "PseudoClassSelector",
  "PseudoElementSelector",
  "NestingSelector",
  "Combinator",
  "Identifier",
  "String",
  "Url",
  "Number",
  "Percentage",
  "Dimension",
  "Hash",
  "UnicodeRange",
  "Delimiter",
  "Function",
  "Group",
  "DeclarationCondition",
  "SelectorCondition",
] as const;

type KnownType = (typeof NODE_TYPES)[number];

interface Base<Type extends KnownType, Parent = Node> extends Range {
  readonly type: Type;
  readonly parent: Parent;
}

/** The whole file, or the content of one `<style>`. */
export interface StyleSheet extends Base<"StyleSheet", null> {
  readonly children: readonly Statement[];
}

/** What a style sheet or a block holds. */
export type Statement = StyleRule | KeyframeRule | AtRule | Declaration | Invalid;

/** `a, b { … }` */
export interface StyleRule extends Base<"StyleRule", StyleSheet | Block> {
  readonly selectors: readonly Selector[];
  readonly block: Block;
}

/** `from, 50% { … }` inside `@keyframes`. */
export interface KeyframeRule extends Base<"KeyframeRule", Block> {
  readonly selectors: readonly KeyframeSelector[];
  readonly block: Block;
}

/** `from`, `50%` or `entry 10%`. */
export interface KeyframeSelector extends Base<"KeyframeSelector", KeyframeRule> {
  readonly children: readonly Value[];
}

/** `@name prelude;` or `@name prelude { … }`. `name` and `nameRange` leave out the `@`. */
export interface AtRule extends Base<"AtRule", StyleSheet | Block> {
  readonly name: string;
  readonly nameRange: Range;
  readonly prelude: readonly Value[];
  readonly block: Block | null;
}

/** The braces of a rule and what is between them. */
export interface Block extends Base<"Block", StyleRule | KeyframeRule | AtRule> {
  readonly children: readonly Statement[];
}

/** `name: value !important`, without the semicolon. */
export interface Declaration extends Base<"Declaration", Block | DeclarationCondition> {
  readonly name: string;
  readonly nameRange: Range;
  readonly value: readonly Value[];
  readonly important: Important | null;
}

/** `!important` */
export interface Important extends Base<"Important", Declaration> {}

/** What the parser skipped to recover from an error. */
export interface Invalid extends Base<"Invalid", StyleSheet | Block> {}

/** One selector of a list, such as `nav > a:hover`. */
export interface Selector extends Base<"Selector"> {
  readonly children: readonly SelectorPart[];
}

/** A simple selector or a combinator. */
export type SelectorPart =
  | TypeSelector
  | ClassSelector
  | IdSelector
  | AttributeSelector
  | PseudoClassSelector
  | PseudoElementSelector
  | NestingSelector
  | Combinator;

/** `a`, `svg|a` or `*`. `name` is as written, without the namespace. */
export interface TypeSelector extends Base<"TypeSelector", Selector> {
  readonly name: string;
}

/** `.name` */
export interface ClassSelector extends Base<"ClassSelector", Selector> {
  readonly name: string;
}

/** `#name` */
export interface IdSelector extends Base<"IdSelector", Selector> {
  readonly name: string;
}

/** `[type="text"]` */
export interface AttributeSelector extends Base<"AttributeSelector", Selector> {
  readonly children: readonly Value[];
}

interface Pseudo<Type extends KnownType> extends Base<Type, Selector> {
  readonly name: string;
  readonly nameRange: Range;
  /** The arguments that are not selectors, such as `2n + 1`. */
  readonly arguments: readonly Value[];
  readonly selectors: readonly Selector[];
}

/** `:hover` or `:not(a)`, and a pseudo-element that is written with one colon. */
export interface PseudoClassSelector extends Pseudo<"PseudoClassSelector"> {}

/** `::before` or `::slotted(a)`. */
export interface PseudoElementSelector extends Pseudo<"PseudoElementSelector"> {}

/** `&` */
export interface NestingSelector extends Base<"NestingSelector", Selector> {}

/** `>`, `+`, `~` or `||`, or a space for the descendant combinator. */
export interface Combinator extends Base<"Combinator", Selector> {
  readonly value: string;
}

/** A component of a declaration's value or of an at-rule's prelude. */
export type Value =
  | Identifier
  | StringValue
  | Url
  | NumberValue
  | Percentage
  | Dimension
  | Hash
  | UnicodeRange
  | Delimiter
  | FunctionValue
  | Group
  | DeclarationCondition
  | SelectorCondition;

/** A keyword or a name. `value` is as written. */
export interface Identifier extends Base<"Identifier"> {
  readonly value: string;
}

/** `value` is the text between the quotes, with its escapes as written. */
export interface StringValue extends Base<"String"> {
  readonly value: string;
}

/** `url(path)` without quotes. With them it is a `Function`. */
export interface Url extends Base<"Url"> {
  readonly value: string;
}

/** A number without a unit. */
export interface NumberValue extends Base<"Number"> {
  readonly value: number;
}

/** `50%` */
export interface Percentage extends Base<"Percentage"> {
  readonly value: number;
}

/** `2rem`. `unit` is as written. */
export interface Dimension extends Base<"Dimension"> {
  readonly value: number;
  readonly unit: string;
}

/** `#fff`. `value` leaves out the `#`. */
export interface Hash extends Base<"Hash"> {
  readonly value: string;
}

/** `U+00-7F` */
export interface UnicodeRange extends Base<"UnicodeRange"> {}

/** Punctuation such as `,` `/` `:` or `+`, or an at-keyword that starts no rule. */
export interface Delimiter extends Base<"Delimiter"> {
  readonly value: string;
}

/** `name(…)` */
export interface FunctionValue extends Base<"Function"> {
  readonly name: string;
  readonly nameRange: Range;
  readonly children: readonly Value[];
}

/** Values in brackets. */
export interface Group extends Base<"Group"> {
  readonly bracket: "(" | "[" | "{";
  readonly children: readonly Value[];
}

/** `(display: grid)` in `@supports`, or `style(--dense: 1)` in `@container`. */
export interface DeclarationCondition extends Base<"DeclarationCondition"> {
  readonly declaration: Declaration;
}

/** `selector(:has(a))` in `@supports`, or a bound of `@scope`. */
export interface SelectorCondition extends Base<"SelectorCondition"> {
  readonly selectors: readonly Selector[];
}
