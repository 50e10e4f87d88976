import { anchoredPattern, perOptions } from "ecotone";
import type { UseNamingConventionOptions as Options } from "../../../../rule-options/generated.js";
import { hasCase, isAscii, type LetterCase } from "../../shared/letter-case.js";
import { hasModifier, isGlobal, type Kind, type Name, type Selector } from "./names.js";

/** What is wrong with the part of a name that starts at `offset`. With neither `pattern` nor `cases`, it is not ASCII. */
export interface Breach {
  readonly name: Name;
  readonly part: string;
  readonly offset: number;
  readonly pattern?: string;
  readonly cases?: readonly LetterCase[];
}

const conventionsOf = perOptions(({ conventions }: Options) =>
  conventions.map((each) => ({ ...each, regex: each.match === undefined ? undefined : anchoredPattern(each.match) })),
);

export function breachOf(name: Name, options: Options): Breach | undefined {
  let part = name.text;
  let offset = 0;
  const unlessIn = (cases: readonly LetterCase[]): Breach | undefined =>
    hasCase(part, cases, options.strictCase) ? undefined : { name, part, offset, cases };
  if (options.requireAscii && !isAscii(part)) return { name, part, offset };

  for (const { selector, match, regex, formats } of conventionsOf(options)) {
    if (!selects(selector, name)) continue;
    if (regex) {
      const found = regex.exec(part);
      if (!found) return { name, part, offset, pattern: match };
      const capture = found.indices?.slice(1).find((range) => range !== undefined);
      if (!capture || capture[0] === capture[1]) return undefined;
      offset += capture[0];
      part = part.slice(...capture);
    }
    if (formats.length > 0) return unlessIn(formats);
  }
  if (part === name.text) {
    offset = part.search(/[^_$]|$/);
    part = part.slice(offset).replace(/(?<![_$])[_$]+$/, "");
  }
  return part === "" ? undefined : unlessIn(defaultCasesOf(name));
}

const FAMILIES: Readonly<Partial<Record<Kind, RegExp>>> = {
  any: /^/,
  typeLike: /^(?:class|enum|interface|typeAlias|typeParameter)$/,
  namespaceLike: /namespace$/i,
  variable: /^(?:const|let|var|using)$/,
  classMember: /^class./,
  objectLiteralMember: /^objectLiteral/,
  typeMember: /^type(?:Property|Method|Getter|Setter)$/,
};

function selects({ kind, modifiers, scope }: Selector, name: Name): boolean {
  return (
    (kind === name.kind || FAMILIES[kind]?.test(name.kind) === true) &&
    modifiers.every((modifier) => hasModifier(name, modifier)) &&
    (scope === "any" || isGlobal(name))
  );
}

const PASCAL_KINDS: ReadonlySet<Kind> = new Set([
  "class",
  "enum",
  "enumMember",
  "interface",
  "typeAlias",
  "typeParameter",
]);

function defaultCasesOf(name: Name): LetterCase[] {
  if (PASCAL_KINDS.has(name.kind)) return ["PascalCase"];
  const constantIf = (isConstant: boolean): LetterCase[] => (isConstant ? ["CONSTANT_CASE"] : []);
  switch (name.kind) {
    case "importAlias":
    case "exportAlias":
      return ["camelCase", "PascalCase", "CONSTANT_CASE"];
    case "const":
    case "var":
      return ["camelCase", "PascalCase", ...constantIf(isGlobal(name))];
    case "function":
      // Frameworks name route handlers after HTTP methods.
      return ["camelCase", "PascalCase", ...constantIf(/^[_$]*[A-Z\d]+[_$]*$/.test(name.text) && isGlobal(name))];
    case "let":
    case "functionParameter":
    case "namespace":
    case "importNamespace":
    case "exportNamespace":
      return ["camelCase", "PascalCase"];
    case "classProperty":
    case "classGetter":
      return ["camelCase", ...constantIf(hasModifier(name, "static"))];
    case "typeProperty":
    case "typeGetter":
      return ["camelCase", ...constantIf(name.kind === "typeGetter" || hasModifier(name, "readonly"))];
    default:
      return ["camelCase"];
  }
}

/** A quick test that nearly every name passes. It holds for the default conventions only. */
export function isPlainlyRight(text: string, kind: Kind): boolean {
  return (
    PASCAL_KINDS.has(kind) ? /^[A-Z](?:[a-z](?:[a-z\d]|[A-Z](?![A-Z]))*)?$/ : /^[a-z](?:[a-z\d]|[A-Z](?![A-Z]))*$/
  ).test(text);
}
