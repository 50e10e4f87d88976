import { readFileSync } from "node:fs";
import { join } from "node:path";
import { categoryFrom } from "../../analyzer/category.js";
import { formerCategoriesOf } from "../../schema/former-rules.js";
import type { Installation } from "./installation.js";

interface Schema {
  readonly $ref?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly $defs?: Readonly<Record<string, Schema>>;
  readonly definitions?: Readonly<Record<string, Schema>>;
}

const RULES = { lint: ["linter", "rules"], assist: ["assist", "actions"] };

/** The keys and rules that one release of Biome knows, from the schema in its package. */
export class Vocabulary {
  /** Under the names that they have in this release. */
  readonly #categories: ReadonlySet<string>;
  readonly #schema: Schema;

  constructor({ directory }: Installation) {
    this.#schema = readSchema(join(directory, "configuration_schema.json"));
    this.#categories = new Set(
      Object.entries(RULES).flatMap(([kind, path]) =>
        this.#namesAt(path).flatMap((group) =>
          this.#namesAt([...path, group]).map((name) => categoryFrom(kind, group, name)),
        ),
      ),
    );
  }

  /** What this release calls a rule, if it has it. */
  nameOf(category: string): string | undefined {
    if (this.#categories.size === 0) return category;
    return [category, ...formerCategoriesOf(category)].find((name) => this.#categories.has(name));
  }

  /** A copy of a configuration without the keys that this release would refuse, and the dotted paths of those. */
  admit(configuration: object): { admitted: object; refused: string[] } {
    const refused: string[] = [];
    const prune = (value: unknown, schema: Schema, at: readonly string[]): unknown => {
      if (Array.isArray(value)) return value.map((item) => prune(item, this.#find("items", schema) ?? {}, at));
      const properties = this.#find("properties", schema);
      if (typeof value !== "object" || !value || !properties) return value;
      const members = Object.entries(value).flatMap(([key, member]) => {
        const known = properties[key];
        if (!known && member !== undefined) refused.push([...at, key].join("."));
        return known ? [[key, key === "options" ? member : prune(member, known, [...at, key])]] : [];
      });
      return Object.fromEntries(members);
    };
    return { admitted: prune(configuration, this.#schema, []) as object, refused };
  }

  #namesAt(path: readonly string[]): string[] {
    const schema = path.reduce<Schema>((outer, key) => this.#find("properties", outer)?.[key] ?? {}, this.#schema);
    return Object.keys(this.#find("properties", schema) ?? {}).filter(
      (key) => key !== "preset" && key !== "recommended",
    );
  }

  /** The keyword in the schema, in what it refers to, or in the first of its alternatives that has it. */
  #find<Keyword extends "properties" | "items">(keyword: Keyword, schema: Schema): Schema[Keyword] {
    const { $ref, anyOf = [], oneOf = [] } = schema;
    const { $defs, definitions = $defs } = this.#schema;
    const target = $ref && definitions?.[$ref.slice($ref.lastIndexOf("/") + 1)];
    const alternatives = target ? [target] : [...anyOf, ...oneOf];
    return schema[keyword] ?? alternatives.map((each) => this.#find(keyword, each)).find(Boolean);
  }
}

/** Without a schema every name is taken to be known, and a damaged package shows itself when it is run. */
function readSchema(path: string): Schema {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return {};
  }
}
