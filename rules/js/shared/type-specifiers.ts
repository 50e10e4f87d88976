import type { Type, TypeOrigin, Types } from "ecotone/js";

/** An entry in a list of types to allow: a name alone, or names and where they are declared. */
export type TypeSpecifier =
  | string
  | {
      /** `file` is the project's own code, and `lib` the standard library. */
      readonly from: "file" | "lib" | "package";
      readonly name: string | readonly string[];
      /** With `file`, how the path of the declaring file ends. */
      readonly path?: string;
      /** With `package`, its name, or that of a module of Node's such as `node:test`. */
      readonly package?: string;
    };

/** Whether the list names the type, a part of an intersection, or every member of a union. */
export function matchesSpecifier(type: Type, specifiers: readonly TypeSpecifier[], types: Types): boolean {
  if (specifiers.length === 0 || types.isUnresolved(type)) return false;
  const origin = type.isIntrinsicType() ? keywordOrigin(type.intrinsicName) : types.originOf(type);
  if (origin && specifiers.some((specifier) => describes(specifier, origin))) return true;
  const matches = (each: Type): boolean => matchesSpecifier(each, specifiers, types);
  if (type.isUnionType()) return type.getTypes().every(matches);
  return type.isIntersectionType() && type.getTypes().some(matches);
}

function keywordOrigin(name: string): TypeOrigin {
  return { name, path: "", packageName: "typescript" };
}

function describes(specifier: TypeSpecifier, origin: TypeOrigin): boolean {
  if (typeof specifier === "string") return specifier === origin.name;
  if (![specifier.name].flat().includes(origin.name)) return false;
  switch (specifier.from) {
    case "lib":
      return origin.packageName === "typescript";
    case "file":
      return specifier.path === undefined ? origin.packageName === undefined : isInFile(origin, specifier.path);
    case "package":
      return isInPackage(origin, specifier.package ?? "");
  }
}

function isInFile(origin: TypeOrigin, path: string): boolean {
  return origin.path.endsWith(path.replace(/^(?:\.?\/)?/, "/"));
}

function isInPackage(origin: TypeOrigin, name: string): boolean {
  if (origin.packageName === name.replace(/^@types\//, "")) return true;
  return origin.packageName === "node" && isInFile(origin, `${name.replace(/^node:/, "")}.d.ts`);
}
