import type { EstreeNode } from "../../../languages/js/parser/estree.js";
import type { OxcOptions } from "../../../languages/js/parser/oxc.js";
import type { VisitorKeys } from "../api.js";

/** One of the parsers that Ecotone's can stand in for, as a project has configured it. */
export interface Model {
  readonly astType: "js" | "ts";
  readonly visitorKeys: VisitorKeys;
  readonly sourceType: string;
  optionsFor(path: string): OxcOptions | undefined;
  /** The parser itself, for the short texts that show how its version behaves. */
  parse(text: string): EstreeNode;
  /** Gives a node the fields that the parser would. False if it would not have made such a node. */
  mend(node: EstreeNode, text: string): boolean;
  analyzeScopes(ast: EstreeNode, text: string, path: string): object;
  /** `fallShort` is called when a rule uses one that cannot be had. */
  services(fallShort: () => void): object;
}
