import type { Source } from "../../../analyzer/host.js";
import { bySourceOrder } from "../../../analyzer/ranges.js";
import { SourceFile } from "../../../analyzer/source-file.js";
import type { Range } from "../../../analyzer/syntax.js";
import { linkTree, refusingOverflow } from "../../tree.js";
import { type CssDialect, dialectOf } from "../dialect.js";
import type { CssFile, Node, StyleSheet } from "../nodes.js";
import { readComponents } from "./components.js";
import type { ParseContext } from "./context.js";
import { readStatements } from "./statements.js";

export function parseCss(source: Source): CssFile[] {
  return [parseStyleSheet(source, dialectOf(source))];
}

/** Parses `source`, or only a `region` of it, with offsets that count from the start of the whole text. */
export function parseStyleSheet(source: Source, dialect: CssDialect, region?: Range): CssFile {
  const { start, end } = region ?? { start: 0, end: source.text.length };
  const context: ParseContext = { text: source.text, dialect, comments: [], errors: [] };
  return refusingOverflow(() => {
    const children = readStatements(context, readComponents(context, { start, end }), "sheet");
    const root: StyleSheet = { type: "StyleSheet", start, end, parent: null, children };
    return new SourceFile<Node, CssDialect>(source, {
      language: "css",
      dialect,
      root,
      nodesByType: linkTree<Node>(root, childrenOf),
      comments: context.comments,
      errors: context.errors.sort(bySourceOrder),
      isUsable: true,
      regions: region && [region],
    });
  });
}

const NO_CHILDREN: readonly Node[] = [];

function childrenOf(node: Node): readonly Node[] {
  switch (node.type) {
    case "StyleRule":
    case "KeyframeRule":
      return [...node.selectors, node.block];
    case "AtRule":
      return node.block ? [...node.prelude, node.block] : node.prelude;
    case "Declaration":
      return node.important ? [...node.value, node.important] : node.value;
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [...node.arguments, ...node.selectors];
    case "DeclarationCondition":
      return [node.declaration];
    case "SelectorCondition":
      return node.selectors;
    default:
      return "children" in node ? node.children : NO_CHILDREN;
  }
}
