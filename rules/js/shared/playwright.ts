import { callOf, isOfType, memberName, type Node, unwrap } from "ecotone/js";
import { isHiddenByParentheses } from "./blind-spots.js";

/** Whether `node` is named like a page or a frame: `page`, `this.frame`, `loginPage`. */
export function isPage(node: Node): boolean {
  const name = node.type === "Identifier" ? node.name : memberName(node);
  return name !== undefined && /^(?:page|frame)$|(?:Page|Frame)$/.test(name) && !callOf(node) && !isHidden(node);
}

/** Biome sees no page in `(page).a()`, `page!.a()`, `(page as Page).a()` or `page["a"]()`. */
function isHidden(page: Node): boolean {
  const { parent } = page;
  if (parent?.type === "MemberExpression" && parent.computed) return true;
  return (
    isHiddenByParentheses(page) || isOfType(parent, "TSNonNullExpression", "TSAsExpression", "TSSatisfiesExpression")
  );
}

/** Whether `node` is a page, or is reached from one through members and calls: `page.locator("li").first()`. */
export function isFromPage(node: Node): boolean {
  return receiverChain(node).some(isPage);
}

/** `node`, and whatever it is reached from: `a.b()`, `a.b` and `a`. */
export function receiverChain(node: Node): Node[] {
  const chain: Node[] = [];
  for (let link = unwrap(node); ; link = unwrap(link.type === "CallExpression" ? link.callee : link.object)) {
    chain.push(link);
    if (link.type !== "CallExpression" && link.type !== "MemberExpression") return chain;
  }
}
