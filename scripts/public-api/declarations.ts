import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  type Comment,
  type Directive,
  type ExportNamedDeclaration,
  type ModuleExportName,
  parseSync,
  type Statement,
} from "oxc-parser";

/** All that one module declares under one name: overloads, or a type and a value. */
export interface Declared {
  readonly name: string;
  readonly path: string;
  /** The doc comment, as Markdown. */
  readonly doc: string;
  /** As a user would write it, with the doc comments of its members. */
  readonly code: string;
}

interface Link {
  readonly specifier: string;
  readonly name: string;
}

/** The declaration files of a build, each read once. */
export class Declarations {
  readonly #modules = new Map<string, Map<string, Declared | Link>>();

  /** What the module at `path` exports, by name. */
  exportsOf(path: string): Map<string, Declared> {
    const entries = parseSync(path, readFileSync(path, "utf8")).module.staticExports.flatMap(({ entries }) => entries);
    return new Map(
      entries.map(({ exportName: { name } }) => {
        const declared = name && this.#find(path, name);
        if (!name || !declared)
          throw new Error(`${path} must list each export by name, and ${name ?? "*"} is not found.`);
        return [name, declared];
      }),
    );
  }

  /** The declarations, and all others of the build that they mention. */
  closureOf(roots: Iterable<Declared>): Set<Declared> {
    const reached = new Set(roots);
    for (const { path, code } of reached) {
      for (const [word, specifier, name = word] of withoutComments(code).matchAll(MENTION)) {
        const found = specifier ? this.#follow(path, { specifier, name }) : this.#find(path, name);
        if (found) reached.add(found);
      }
    }
    return reached;
  }

  #find(path: string, name: string): Declared | undefined {
    const names = this.#modules.get(path) ?? namesIn(path);
    this.#modules.set(path, names);
    const found = names.get(name);
    return found && "specifier" in found ? this.#follow(path, found) : found;
  }

  #follow(from: string, { specifier, name }: Link): Declared | undefined {
    if (specifier.startsWith(".")) return this.#find(join(dirname(from), specifier.replace(/\.js$/, ".d.ts")), name);
    return undefined;
  }
}

const MENTION = /import\("([^"]+)"\)\.(\w+)|\w+/g;

export function withoutComments(code: string): string {
  return code.replace(/\/\*\*.*?\*\/\s*/gs, "");
}

function namesIn(path: string): Map<string, Declared | Link> {
  const text = readFileSync(path, "utf8");
  const { program, comments } = parseSync(path, text);
  const names = new Map<string, Declared | Link>();
  for (const statement of program.body) {
    for (const [local, link] of linksOf(statement)) {
      names.set(local, link.specifier.startsWith(".") ? link : borrowed(local, link, path));
    }
    for (const { local, exported } of isLocalExport(statement) ? statement.specifiers : []) {
      const declared = names.get(textOf(local));
      if (declared) names.set(textOf(exported), declared);
    }
    const name = nameOf(statement);
    if (name === undefined) continue;
    const code = text
      .slice(statement.start, statement.end)
      .replace(/^(?:export )?(?:declare )?/, "")
      .replace(/^ *(?:#private;|private .*)\n/gm, "")
      .replace(/^ +/gm, (indentation) => indentation.replaceAll("    ", "  "));
    const doc = docOf(comments.find(({ end }) => end === statement.start - 1));
    const earlier = names.get(name) as Declared | undefined;
    names.set(name, earlier ? { ...earlier, code: `${earlier.code}\n${code}` } : { name, path, doc, code });
  }
  return names;
}

/** A type of another package. */
function borrowed(local: string, { specifier, name }: Link, path: string): Declared {
  const code = `import type { ${name === local ? name : `${name} as ${local}`} } from "${specifier}";`;
  return { name: local, path, doc: `This is \`${name}\` of \`${specifier}\`.`, code };
}

function linksOf(statement: Directive | Statement): [local: string, link: Link][] {
  if (statement.type !== "ImportDeclaration" && statement.type !== "ExportNamedDeclaration") return [];
  const specifier = statement.source?.value;
  if (specifier === undefined) return [];
  return statement.specifiers.flatMap((each): [string, Link][] => {
    if (each.type === "ExportSpecifier") return [[textOf(each.exported), { specifier, name: textOf(each.local) }]];
    return each.type === "ImportSpecifier" ? [[each.local.name, { specifier, name: textOf(each.imported) }]] : [];
  });
}

function isLocalExport(statement: Directive | Statement): statement is ExportNamedDeclaration {
  return statement.type === "ExportNamedDeclaration" && !statement.source;
}

function textOf(name: ModuleExportName): string {
  return "name" in name ? name.name : name.value;
}

function nameOf(statement: Directive | Statement): string | undefined {
  const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  const holder = declaration?.type === "VariableDeclaration" ? declaration.declarations[0] : declaration;
  return holder && "id" in holder && holder.id?.type === "Identifier" ? holder.id.name : undefined;
}

function docOf(comment: Comment | undefined): string {
  return comment?.value.startsWith("*") ? comment.value.replace(/^ *\* ?/gm, "").trim() : "";
}
