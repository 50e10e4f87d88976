import { defineService } from "ecotone";
import {
  type Binding,
  children,
  hasSideEffects,
  initializerOf,
  isFunction,
  isOfType,
  type JsFile,
  keyName,
  memberName,
  type Node,
  originOf,
  type Reference,
  semanticModel,
  unwrap,
} from "ecotone/js";
import type { Reordering } from "../../shared/reorder.js";
import { isCall, isPureCall } from "./pure-calls.js";

/** Something whose state code can read or change: a variable, an imported module, a global, or `this`. */
type Store = Binding | string;

/** What evaluating a node touches. */
interface Footprint {
  readonly reads: Set<Store>;
  readonly changes: Set<Store>;
}

/** Stands for every store. */
const ANYTHING = "(anything)";
/** What every call with unknown effects changes, so that no two of them change places. */
const UNSEEN = "(unseen)";

/** Whether evaluating the nodes in their sorted order may give another result. */
export function dependsOnOrder(file: JsFile, { sorted }: Reordering<Node>): boolean {
  // Of the nodes evaluated so far, where the last in the source starts that touched, or changed, each store.
  const lastTouched = new Map<Store, number>();
  const lastChanged = new Map<Store, number>();
  return sorted.some((node) => {
    const { reads, changes } = footprintOf(node, file);
    if (reads.size + changes.size === 0) return false;
    const touches = [ANYTHING, ...reads, ...changes];
    const isOvertaken = (log: Map<Store, number>) => (store: Store) => (log.get(store) ?? -1) > node.start;
    if (touches.some(isOvertaken(lastChanged)) || [...changes].some(isOvertaken(lastTouched))) return true;
    for (const store of touches) lastTouched.set(store, Math.max(node.start, lastTouched.get(store) ?? -1));
    for (const store of changes) lastChanged.set(store, node.start);
    return false;
  });
}

function footprintOf(root: Node, file: JsFile): Footprint {
  const model = file.get(semanticModel);
  const reads = new Set<Store>();
  const changes = new Set<Store>();
  const referencesIn = (node: Node): Reference[] => model.referencesIn(node).filter(({ isTypeOnly }) => !isTypeOnly);
  const storesIn = (node: Node): Store[] => [
    ...referencesIn(node).map(storeOf),
    ...file.nodesIn(node, "ThisExpression", "Super").map(() => "this"),
  ];

  /** `isCounted` inside a node whose stores have all been added. */
  const visit = (node: Node, isCounted: boolean): void => {
    if (isFunction(node)) return;
    if (writesOrWaits(node) || runsGetter(node, file)) return void changes.add(ANYTHING);
    if (isCall(node) && !isPureCall(node)) {
      // A call can change whatever it is given, and a function of this file whatever it closes over.
      for (const store of [UNSEEN, ...storesIn(node)]) changes.add(store);
      if (
        referencesIn(node).some(holdsLocalCode) ||
        file.nodesIn(node, "AwaitExpression", "YieldExpression").length > 0
      )
        changes.add(ANYTHING);
      return;
    }
    const looksInside =
      isCall(node) || isOfType(node, "MemberExpression", "TemplateLiteral", "SpreadElement", "JSXSpreadAttribute");
    if (looksInside && !isCounted) for (const store of storesIn(node)) reads.add(store);
    const reference = node.type === "Identifier" ? model.referenceOf(node) : undefined;
    if (reference?.binding?.kind === "import") reads.add(storeOf(reference));
    else if (reference && file.get(reassigned).has(reference.binding)) reads.add(UNSEEN);
    for (const child of children(node)) visit(child, isCounted || looksInside);
  };
  visit(root, false);
  return { reads, changes };
}

/** Whether evaluating `node` assigns, deletes or suspends, apart from what the functions that it calls may do. */
export function mayWriteOrWait(node: Node): boolean {
  return !isFunction(node) && (writesOrWaits(node) || children(node).some(mayWriteOrWait));
}

function writesOrWaits(node: Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "delete";
  return isOfType(node, "AssignmentExpression", "UpdateExpression", "AwaitExpression", "YieldExpression");
}

/** Only the file's own getters are known, and those that merely return a value change nothing. */
function runsGetter(node: Node, file: JsFile): boolean {
  return node.type === "MemberExpression" && file.get(gettersWithEffects).has(memberName(node) ?? "");
}

const gettersWithEffects = defineService(function gettersWithEffects(file: JsFile): ReadonlySet<string | undefined> {
  const getters = file.nodes("Property", "MethodDefinition").filter(({ kind }) => kind === "get");
  return new Set(getters.filter(({ value }) => children(value).some(hasSideEffects)).map(keyName));
});

/** The names of one module count as one store, since its functions may change its variables. */
function storeOf({ binding, identifier }: Reference): Store {
  return (binding?.kind === "import" ? originOf(identifier)?.source : binding) ?? identifier.name;
}

function holdsLocalCode({ binding, identifier }: Reference): boolean {
  if (binding?.kind === "function" || binding?.kind === "class") return true;
  const initializer = initializerOf(identifier);
  const value = initializer && unwrap(initializer);
  return isFunction(value) || isOfType(value, "ClassExpression", "ObjectExpression", "NewExpression");
}

const reassigned = defineService(function reassigned(file: JsFile): ReadonlySet<Binding | undefined> {
  return new Set(file.get(semanticModel).bindings.filter(({ isReassigned }) => isReassigned));
});
