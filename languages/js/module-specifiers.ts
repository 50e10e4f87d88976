import { defineService } from "../../analyzer/service.js";
import type { JsFile, NodeOf } from "./file.js";
import { stringValue } from "./literals.js";
import { isIdentifier } from "./names.js";
import type { Node } from "./nodes.generated.js";

/** A string that names another module. Its range is that of the string, quotes included. */
export interface ModuleSpecifier {
  readonly start: number;
  readonly end: number;
  readonly value: string;
  readonly literal: Node;
  /** The import, export, `import()`, `require()`, `import x = require()` or `import("x")` type that holds it. */
  readonly owner: NodeOf<(typeof WITH_SOURCE)[number] | "CallExpression" | "TSImportEqualsDeclaration">;
  /** Whether the owner as a whole is about types only. */
  readonly isTypeOnly: boolean;
}

const WITH_SOURCE = [
  "ImportDeclaration",
  "ExportNamedDeclaration",
  "ExportAllDeclaration",
  "ImportExpression",
  "TSImportType",
] as const;

/** Every static module specifier of the file, in source order. */
export const moduleSpecifiers = defineService(function moduleSpecifiers(file: JsFile): readonly ModuleSpecifier[] {
  const found: ModuleSpecifier[] = [];
  const add = (owner: ModuleSpecifier["owner"], literal: Node | null | undefined): void => {
    const value = stringValue(literal);
    if (!literal || value === undefined) return;
    found.push({ start: literal.start, end: literal.end, value, literal, owner, isTypeOnly: isTypeOnly(owner) });
  };
  for (const type of WITH_SOURCE) for (const node of file.nodes(type)) add(node, node.source);
  for (const node of file.nodes("TSExternalModuleReference")) add(node.parent, node.expression);
  for (const node of file.nodes("CallExpression"))
    if (isIdentifier(node.callee, "require")) add(node, node.arguments[0]);
  return found.sort((left, right) => left.start - right.start);
});

function isTypeOnly(owner: ModuleSpecifier["owner"]): boolean {
  if ("importKind" in owner) return owner.importKind === "type";
  return "exportKind" in owner ? owner.exportKind === "type" : owner.type === "TSImportType";
}

/** The package that a bare specifier points into: `@scope/name` for `@scope/name/sub`. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?[^./#@?][^/:?]*(?=[/?]|$)/.exec(specifier)?.[0];
}
