import type { NodeOf } from "../file.js";
import type { IfStatement, LabeledStatement, Node, SwitchStatement, TryStatement } from "../nodes.generated.js";
import type { OpenBlock } from "./block.js";

type Loop = NodeOf<"WhileStatement" | "DoWhileStatement" | "ForStatement" | "ForInStatement" | "ForOfStatement">;

/** A statement that `break` or `continue` can aim at, or a `finally` that they have to pass through. */
type Frame =
  | { readonly statement: Node; readonly breakTo: OpenBlock; readonly continueTo?: OpenBlock }
  | { readonly finalizer: OpenBlock; readonly interrupted: Jump[] };

interface Jump {
  readonly to: OpenBlock;
  /** How many frames lie outside the target. */
  readonly depth: number;
}

/** Builds one function's graph. Code is visited in order, so each block's reachability is known when it is entered. */
export class GraphBuilder {
  readonly blocks: OpenBlock[] = [];
  readonly unreachable = new Set<Node>();
  readonly abrupt = new Set<Node>();
  readonly exit: OpenBlock;
  readonly reachesEnd: boolean;
  readonly #frames: Frame[] = [];
  readonly #thrownTo = new Set<OpenBlock>();
  #handler: OpenBlock | undefined;
  #current: OpenBlock;

  constructor(body: readonly Node[]) {
    this.#current = this.#block();
    this.#current.isReachable = true;
    this.exit = this.#block();
    for (const statement of body) this.#statement(statement);
    this.reachesEnd = this.#current.isReachable;
    link(this.#current, this.exit);
  }

  #statement(node: Node): void {
    if (!this.#current.isReachable) this.unreachable.add(node);
    this.#visit(node);
    if (!this.#current.isReachable) this.abrupt.add(node);
  }

  #visit(node: Node): void {
    switch (node.type) {
      case "BlockStatement":
        for (const statement of node.body) this.#statement(statement);
        break;
      case "IfStatement":
        this.#if(node);
        break;
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        this.#loop(node);
        break;
      case "SwitchStatement":
        this.#switch(node);
        break;
      case "TryStatement":
        this.#try(node);
        break;
      case "LabeledStatement":
        this.#labeled(node);
        break;
      case "WithStatement":
        this.#run(node.object);
        this.#statement(node.body);
        break;
      case "ReturnStatement":
      case "ThrowStatement":
      case "BreakStatement":
      case "ContinueStatement":
        this.#run(node);
        this.#jump(this.#targetOf(node));
        this.#current = this.#block();
        break;
      default:
        this.#run(node);
    }
  }

  #if({ test, consequent, alternate }: IfStatement): void {
    this.#run(test);
    const head = this.#current;
    const after = this.#block();
    for (const branch of [consequent, alternate]) {
      this.#current = head;
      if (branch) {
        this.#flowInto(this.#block());
        this.#statement(branch);
      }
      link(this.#current, after);
    }
    this.#current = after;
  }

  #loop(node: Loop): void {
    const [head, body, next, after] = [this.#block(), this.#block(), this.#block(), this.#block()];
    const isIteration = "right" in node;
    const isEndless =
      !isIteration && (node.test === null || (node.test.type === "Literal" && Boolean(node.test.value)));
    const runHead = (): void => {
      this.#flowInto(head);
      this.#run(isIteration ? node.left : node.test);
      if (!isEndless) link(head, after);
    };

    this.#run(isIteration ? node.right : node.type === "ForStatement" ? node.init : null);
    if (node.type !== "DoWhileStatement") runHead();
    this.#flowInto(body);
    this.#within({ statement: node, breakTo: after, continueTo: next }, () => this.#statement(node.body));
    this.#flowInto(next);
    if (node.type === "ForStatement") this.#run(node.update);
    if (node.type === "DoWhileStatement") runHead();
    link(this.#current, node.type === "DoWhileStatement" ? body : head);
    this.#current = after;
  }

  #switch(node: SwitchStatement): void {
    this.#run(node.discriminant);
    for (const { test } of node.cases) this.#run(test);
    const head = this.#current;
    const after = this.#block();
    if (node.cases.every(({ test }) => test !== null)) link(head, after);
    this.#within({ statement: node, breakTo: after }, () => {
      for (const clause of node.cases) {
        const start = this.#block();
        if (this.#current !== head) link(head, start);
        this.#flowInto(start);
        for (const statement of clause.consequent) this.#statement(statement);
        if (!this.#current.isReachable) this.abrupt.add(clause);
      }
    });
    this.#flowInto(after);
  }

  #labeled(node: LabeledStatement): void {
    const after = this.#block();
    this.#within({ statement: node, breakTo: after }, () => this.#statement(node.body));
    this.#flowInto(after);
  }

  /** There is one copy of a `finally`. Its end leads on to wherever any of the paths that enter it was going. */
  #try(node: TryStatement): void {
    if (!node.finalizer) {
      this.#tryCatch(node);
      return;
    }
    const finalizer = this.#block();
    const interrupted: Jump[] = [];
    this.#within({ finalizer, interrupted }, () => this.#guardedBy(finalizer, () => this.#tryCatch(node)));
    const completes = this.#current.isReachable;
    const rethrows = this.#thrownTo.has(finalizer);
    this.#flowInto(finalizer);
    this.#statement(node.finalizer);
    if (rethrows) this.#throw();
    for (const jump of interrupted) this.#jump(jump);
    if (completes) this.#flowInto(this.#block());
    else this.#current = this.#block();
  }

  #tryCatch({ block, handler }: TryStatement): void {
    if (!handler) {
      this.#statement(block);
      return;
    }
    const [catcher, after] = [this.#block(), this.#block()];
    catcher.isCatch = true;
    this.#guardedBy(catcher, () => this.#statement(block));
    link(this.#current, after);
    this.#current = catcher;
    this.#statement(handler.body);
    this.#flowInto(after);
  }

  #guardedBy(handler: OpenBlock, build: () => void): void {
    const outer = this.#handler;
    this.#handler = handler;
    this.#flowInto(this.#block());
    build();
    this.#handler = outer;
  }

  #targetOf(node: Node): Jump | undefined {
    if (node.type === "ReturnStatement") return { to: this.exit, depth: 0 };
    if (node.type !== "BreakStatement" && node.type !== "ContinueStatement") return undefined;
    const label = node.label?.name;
    for (let depth = this.#frames.length - 1; depth >= 0; depth--) {
      const frame = this.#frames[depth] as Frame;
      if (!("statement" in frame)) continue;
      const to = node.type === "BreakStatement" ? frame.breakTo : frame.continueTo;
      const matches =
        label === undefined ? frame.statement.type !== "LabeledStatement" : hasLabel(frame.statement, label);
      if (to && matches) return { to, depth };
    }
    return undefined;
  }

  #jump(jump: Jump | undefined): void {
    if (!jump || !this.#current.isReachable) return;
    const detour = this.#frames.slice(jump.depth).findLast((frame) => "finalizer" in frame);
    if (detour && !detour.interrupted.some(({ to }) => to === jump.to)) detour.interrupted.push(jump);
    link(this.#current, detour?.finalizer ?? jump.to);
  }

  #within(frame: Frame, build: () => void): void {
    this.#frames.push(frame);
    build();
    this.#frames.pop();
  }

  #run(node: Node | null): void {
    if (!node) return;
    this.#current.nodes.push(node);
    if (this.#handler && mayThrow(node)) this.#throw();
  }

  #throw(): void {
    if (!this.#handler || !this.#current.isReachable) return;
    this.#handler.isReachable = true;
    this.#thrownTo.add(this.#handler);
  }

  #flowInto(block: OpenBlock): void {
    link(this.#current, block);
    this.#current = block;
  }

  #block(): OpenBlock {
    const block: OpenBlock = { nodes: [], successors: [], handler: this.#handler, isCatch: false, isReachable: false };
    this.blocks.push(block);
    return block;
  }
}

function link(from: OpenBlock, to: OpenBlock): void {
  from.successors.push(to);
  to.isReachable ||= from.isReachable;
}

/** Anything that evaluates an expression is taken to be able to throw. */
function mayThrow(node: Node): boolean {
  if (node.type === "ReturnStatement") return node.argument !== null;
  if (node.type === "VariableDeclaration") return node.declarations.some(({ init }) => init !== null);
  return node.type !== "BreakStatement" && node.type !== "ContinueStatement" && node.type !== "FunctionDeclaration";
}

function hasLabel(statement: Node, label: string): boolean {
  if (statement.type === "LabeledStatement" && statement.label.name === label) return true;
  return statement.parent?.type === "LabeledStatement" && hasLabel(statement.parent, label);
}
