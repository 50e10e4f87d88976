import type { Query } from "../../../analyzer/query.js";
import { defineService } from "../../../analyzer/service.js";
import type { Range } from "../../../analyzer/syntax.js";
import { fileOf, type JsFile, type NodeOf } from "../file.js";
import type { Node } from "../nodes.generated.js";
import { selecting, selectorOf, type WithModel } from "../queries.js";
import { closest } from "../tree.js";
import type { BasicBlock } from "./block.js";
import { GraphBuilder } from "./builder.js";

const OWNERS = [
  "Program",
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "StaticBlock",
  "TSModuleBlock",
] as const;

/** Code with a control flow of its own. */
export type FlowOwner = NodeOf<(typeof OWNERS)[number]>;

/**
 * The paths through the statements of one function, built when first asked about. Conditions are not evaluated, except
 * that a loop on a truthy literal is endless. Branches within an expression are not part of it.
 */
export class ControlFlowGraph implements Range {
  readonly owner: FlowOwner;
  readonly start: number;
  readonly end: number;
  #builder: GraphBuilder | undefined;

  /** @internal */
  constructor(owner: FlowOwner) {
    this.owner = owner;
    this.start = owner.start;
    this.end = owner.end;
  }

  get #built(): GraphBuilder {
    this.#builder ??= new GraphBuilder(bodyOf(this.owner));
    return this.#builder;
  }

  get blocks(): readonly BasicBlock[] {
    return this.#built.blocks;
  }

  get entry(): BasicBlock {
    return this.blocks[0] as BasicBlock;
  }

  /** The empty block to which every `return`, and the end of the body, leads. */
  get exit(): BasicBlock {
    return this.#built.exit;
  }

  /** Whether some path runs off the end of the body, without `return` or `throw`. */
  get reachesEnd(): boolean {
    return this.#built.reachesEnd;
  }

  /** The statements that no path reaches, nested ones included, in source order. */
  get unreachable(): ReadonlySet<Node> {
    return this.#built.unreachable;
  }

  /** Whether some path goes on past the end of a statement or a `case`. */
  canComplete(statement: Node): boolean {
    return !this.#built.abrupt.has(statement);
  }
}

function bodyOf({ body }: FlowOwner): readonly Node[] {
  return "type" in body ? [body] : body;
}

const graphs = defineService(function controlFlow(_file: JsFile) {
  return new Map<Node, ControlFlowGraph>();
});

function graphOf(file: JsFile, owner: FlowOwner): ControlFlowGraph {
  const known = file.get(graphs);
  const graph = known.get(owner) ?? new ControlFlowGraph(owner);
  known.set(owner, graph);
  return graph;
}

/** The graph of `node` if it is a function, or else that of the function or program around it. */
export function controlFlowOf(node: Node): ControlFlowGraph {
  const isOwner = (OWNERS as readonly string[]).includes(node.type);
  return graphOf(fileOf(node), (isOwner ? node : closest(node, ...OWNERS)) as FlowOwner);
}

/** Runs a rule on the graph of every function, static block and namespace, and of the program. Adds `model`. */
export function controlFlow(): Query<ControlFlowGraph, JsFile, WithModel> {
  const ownersIn = selectorOf(OWNERS);
  return selecting((file) => ownersIn(file).map((owner) => graphOf(file, owner)));
}
