import { contains, firstIndexFrom } from "../../../analyzer/ranges.js";
import type { JsFile } from "../file.js";
import type { Node, TSConditionalType, TSInferType } from "../nodes.generated.js";
import { Scope, type ScopeKind } from "./scope.js";

/** Every scope of a file, outer before inner and in source order, linked to its parent. The module's is first. */
export function buildScopes(file: JsFile): Scope[] {
  const scopes = [new Scope("module", file.root, 0, file.text.length + 1)];
  const open = (kind: ScopeKind, node: Node, start = node.start, end = node.end): void => {
    scopes.push(new Scope(kind, node, start, end));
  };
  // Of two scopes with one range, the one opened first here is the outer.
  for (const node of file.nodes("PropertyDefinition", "AccessorProperty")) {
    if (node.value) open("initializer", node, node.value.start, node.value.end);
  }
  for (const node of file.nodes("FunctionExpression")) {
    if (node.id) open("functionName", node);
    open("function", node, node.id?.end);
  }
  for (const type of ["FunctionDeclaration", "TSDeclareFunction", "TSEmptyBodyFunctionExpression"] as const) {
    for (const node of file.nodes(type)) open("function", node, node.id?.end);
  }
  for (const node of file.nodes("ArrowFunctionExpression")) open("function", node);
  for (const node of file.nodes("ClassDeclaration")) open("class", node, node.id?.end);
  for (const node of file.nodes("ClassExpression")) open("class", node);
  for (const node of file.nodes("StaticBlock")) open("initializer", node);
  for (const node of file.nodes("CatchClause")) open("catch", node);
  for (const node of file.nodes("BlockStatement")) if (!("params" in node.parent)) open("block", node);
  for (const node of file.nodes("SwitchStatement")) open("block", node, node.discriminant.end);
  for (const node of file.nodes("ForStatement")) if (isLexical(node.init)) open("block", node);
  for (const node of file.nodes("ForInStatement", "ForOfStatement")) if (isLexical(node.left)) open("block", node);
  if (file.dialect.isTypeScript) openTypeScriptScopes(file, open);

  scopes.sort((left, right) => left.start - right.start || right.end - left.end);
  linkParents(scopes);
  return scopes;
}

function openTypeScriptScopes(
  file: JsFile,
  open: (kind: ScopeKind, node: Node, start?: number, end?: number) => void,
): void {
  for (const node of file.nodes("TSModuleDeclaration")) if (node.body) open("namespace", node, node.body.start);
  for (const node of file.nodes("TSEnumDeclaration")) open("enum", node, node.body.start);
  for (const type of ["TSInterfaceDeclaration", "TSTypeAliasDeclaration"] as const) {
    for (const node of file.nodes(type)) if (node.typeParameters) open("type", node, node.id.end);
  }
  for (const node of new Set(file.nodes("TSInferType").map(conditionalOf))) {
    if (node) open("type", node, node.checkType.end, node.trueType.end);
  }
  for (const node of file.nodes("TSMethodSignature")) open("type", node, node.key.end);
  for (const type of SIGNATURES) for (const node of file.nodes(type)) open("type", node);
}

const SIGNATURES = [
  "TSFunctionType",
  "TSConstructorType",
  "TSCallSignatureDeclaration",
  "TSConstructSignatureDeclaration",
  "TSMappedType",
] as const;

/** The conditional type in whose `extends` clause an `infer` stands. */
export function conditionalOf(infer: TSInferType): TSConditionalType | undefined {
  for (let node: Node | null = infer.parent; node; node = node.parent) {
    if (node.type === "TSConditionalType" && contains(node.extendsType, infer)) return node;
  }
  return undefined;
}

function isLexical(node: Node | null): boolean {
  return node?.type === "VariableDeclaration" && node.kind !== "var";
}

function linkParents(scopes: readonly Scope[]): void {
  for (let index = 1; index < scopes.length; index++) {
    const scope = scopes[index] as Scope;
    let parent = scopes[index - 1] as Scope;
    while (parent.parent && parent.end <= scope.start) parent = parent.parent;
    (scope as { parent: Scope | undefined }).parent = parent;
  }
}

/** The innermost of a file's scopes at an offset. */
export function scopeAt(scopes: readonly Scope[], offset: number): Scope {
  let scope = scopes[Math.max(0, firstIndexFrom(scopes, offset + 1) - 1)] as Scope;
  while (scope.parent && scope.end <= offset) scope = scope.parent;
  return scope;
}

/** Finds the innermost scope at an offset, in constant time while the offsets ascend. */
export class ScopeCursor {
  readonly #scopes: readonly Scope[];
  #next = 1;
  #current: Scope;

  constructor(scopes: readonly Scope[]) {
    this.#scopes = scopes;
    this.#current = scopes[0] as Scope;
  }

  at(offset: number): Scope {
    const scopes = this.#scopes;
    let scope = this.#current;
    while (this.#next < scopes.length && (scopes[this.#next] as Scope).start <= offset) {
      scope = scopes[this.#next++] as Scope;
    }
    while (scope.parent && (scope.end <= offset || scope.start > offset)) scope = scope.parent;
    this.#current = scope;
    return scope;
  }
}
