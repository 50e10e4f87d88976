import type * as AriaQuery from "aria-query";
import { lazyPackage } from "../../../analyzer/lazy-package.js";

export const ariaQuery = lazyPackage<typeof AriaQuery>("aria-query");

/** A role of WAI-ARIA or of its publishing and graphics modules. */
export interface AriaRole {
  readonly name: string;
  /** Abstract roles organise the specification, and are not for use in a page. */
  readonly isAbstract: boolean;
  /** The roles that it descends from, such as `widget`. */
  readonly ancestors: ReadonlySet<string>;
  readonly requiredAttributes: readonly string[];
  readonly supportedAttributes: ReadonlySet<string>;
  readonly prohibitedAttributes: readonly string[];
}

/** An `aria-*` state or property. */
export interface AriaAttribute {
  readonly type: "string" | "id" | "idlist" | "integer" | "number" | "boolean" | "token" | "tokenlist" | "tristate";
  /** The tokens that it takes, for those types. */
  readonly values: readonly string[];
}

let roles: ReadonlyMap<string, AriaRole> | undefined;
let attributes: ReadonlyMap<string, AriaAttribute> | undefined;

/** Every role by name. The data is loaded on the first call. */
export function ariaRoles(): ReadonlyMap<string, AriaRole> {
  roles ??= new Map(
    ariaQuery()
      .roles.entries()
      .map(([name, definition]) => [name, toRole(name, definition)]),
  );
  return roles;
}

/** Every `aria-*` attribute by name. The data is loaded on the first call. */
export function ariaAttributes(): ReadonlyMap<string, AriaAttribute> {
  attributes ??= new Map(
    ariaQuery()
      .aria.entries()
      .map(([name, { type, values = [] }]) => [name, { type, values: values.map(String) }]),
  );
  return attributes;
}

/** Whether `name` is an element of HTML. */
export function isHtmlElementName(name: string): boolean {
  return ariaQuery().dom.has(name);
}

function toRole(name: string, definition: AriaQuery.ARIARoleDefinition): AriaRole {
  return {
    name,
    isAbstract: definition.abstract,
    ancestors: new Set(definition.superClass.flat()),
    requiredAttributes: Object.keys(definition.requiredProps),
    supportedAttributes: new Set(Object.keys(definition.props)),
    prohibitedAttributes: Object.values(definition.prohibitedProps) as string[],
  };
}
