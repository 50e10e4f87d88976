import type { Range } from "ecotone";
import {
  asMethodCall,
  findToken,
  importedName,
  isFunction,
  type JsFile,
  keyName,
  type ModuleSpecifier,
  moduleExportName,
  type Node,
} from "ecotone/js";

/** A name that is taken from a module: `default`, `*` for all of it, or the empty name for its effects alone. */
export interface TakenName {
  readonly name: string;
  readonly at: Range;
}

export function takenNames(file: JsFile, specifier: ModuleSpecifier): TakenName[] {
  const { owner } = specifier;
  switch (owner.type) {
    case "ImportDeclaration":
      if (owner.specifiers.length === 0) return findToken(file, owner, "{") ? [] : [{ name: "", at: specifier }];
      return owner.specifiers.map((each) => ({
        name: importedName(each),
        at: each.type === "ImportSpecifier" ? each.imported : each,
      }));
    case "ExportNamedDeclaration":
      return owner.specifiers.map(({ local }) => ({ name: moduleExportName(local), at: local }));
    case "ExportAllDeclaration":
      return [{ name: "*", at: findToken(file, owner, "*") ?? specifier }];
    case "ImportExpression":
      return takenDynamically(owner);
    default:
      return [{ name: "default", at: specifier }];
  }
}

function takenDynamically(call: Node): TakenName[] {
  const holder = call.parent?.type === "AwaitExpression" ? call.parent.parent : call.parent;
  if (holder?.type === "ExpressionStatement") return [{ name: "", at: call }];
  const pattern = holder?.type === "VariableDeclarator" ? holder.id : callbackParameterOf(call);
  if (pattern?.type !== "ObjectPattern") return [{ name: "*", at: pattern ?? call }];
  return pattern.properties.flatMap((property) => {
    const name = keyName(property);
    return property.type === "Property" && name !== undefined ? [{ name, at: property.key }] : [];
  });
}

function callbackParameterOf(promise: Node): Node | undefined {
  const call = asMethodCall(promise.parent?.parent, "then");
  const callback = call?.callee.object === promise ? call.arguments[0] : undefined;
  return isFunction(callback) ? callback.params[0] : undefined;
}
