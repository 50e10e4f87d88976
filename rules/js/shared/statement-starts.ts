import type { Range } from "ecotone";
import type { Node, Program } from "ecotone/js";

/** The range of a statement with its decorators. Those written before `export` lie outside the node. */
export function withDecorators(statement: Node): Range {
  const declaration = "declaration" in statement ? statement.declaration : undefined;
  const decorator = declaration?.type === "ClassDeclaration" ? declaration.decorators[0] : undefined;
  return { start: Math.min(decorator?.start ?? statement.start, statement.start), end: statement.end };
}

/** Where a finding about the whole file starts: at its shebang, or else at its first statement. */
export function firstCodeOf(program: Program): Range {
  return program.hashbang ?? withDecorators(program.body[0] ?? program);
}
