import type * as AriaQuery from "aria-query";
import { lazyPackage } from "../../../analyzer/lazy-package.js";

const ariaQuery = lazyPackage<typeof AriaQuery>("aria-query");

/** A role of WAI-ARIA or of its publishing and graphics modules. */
export interface AriaRole {
  readonly name: string;
  /** Abstract roles organise the specification, and are not for use in a page. */
  readonly isAbstract: boolean;
  /** Whether it is a control that the user operates. */
  readonly isInteractive: boolean;
  /** The roles that it descends from, such as `widget`. */
  readonly ancestors: ReadonlySet<string>;
  readonly requiredAttributes: readonly string[];
  /** Its own, those it inherits and the global ones, less those that it prohibits. */
  readonly supportedAttributes: ReadonlySet<string>;
}

/** An `aria-*` state or property. */
export interface AriaAttribute {
  readonly type: "string" | "id" | "idlist" | "integer" | "number" | "token" | "tokenlist";
  /** The tokens that it takes, for those types. `true` and `false` are tokens. */
  readonly values: readonly string[];
  /** Whether it may stand on an element that has no role. */
  readonly isGlobal: boolean;
}

// aria-query describes ARIA 1.2. The tables below bring it up to the 1.3 draft.
const prefixed = (names: string): string[] => names.split(" ").map((name) => `aria-${name}`);
const NEWLY_GLOBAL = prefixed("braillelabel brailleroledescription description disabled errormessage haspopup invalid");
const NAMING = prefixed("label labelledby braillelabel");
const NEW_ROLES = { image: "img", comment: "article", suggestion: "mark" } as const;
const ADDED: Readonly<Record<string, string[]>> = {
  comment: prefixed("level"),
  row: prefixed("rowindextext"),
  cell: prefixed("colindextext rowindextext"),
};
const WITHDRAWN: Readonly<Record<string, string[]>> = {
  ...Object.fromEntries(["definition", "mark", "none", "suggestion", "term", "time"].map((name) => [name, NAMING])),
  generic: [...NAMING, ...prefixed("roledescription brailleroledescription")],
  listitem: prefixed("level"),
  tablist: prefixed("level"),
  menuitemcheckbox: prefixed("readonly required"),
  menuitemradio: prefixed("readonly required"),
  "doc-biblioentry": prefixed("expanded level posinset setsize"),
  "doc-endnote": prefixed("expanded level"),
};
const REQUIRED: Readonly<Record<string, string[]>> = { combobox: prefixed("expanded"), option: [], treeitem: [] };

let roles: ReadonlyMap<string, AriaRole> | undefined;
let attributes: ReadonlyMap<string, AriaAttribute> | undefined;

/** Every role by name. The data is loaded on the first call. */
export function ariaRoles(): ReadonlyMap<string, AriaRole> {
  if (roles) return roles;
  const definitions = new Map<string, AriaQuery.ARIARoleDefinition>(ariaQuery().roles.entries());
  for (const [name, model] of Object.entries(NEW_ROLES))
    definitions.set(name, definitions.get(model) as AriaQuery.ARIARoleDefinition);
  const globals = globalAttributes();
  roles = new Map([...definitions].map(([name, definition]) => [name, toRole(name, definition, globals)]));
  return roles;
}

/** Every `aria-*` attribute by name. The data is loaded on the first call. */
export function ariaAttributes(): ReadonlyMap<string, AriaAttribute> {
  if (attributes) return attributes;
  const definitions = new Map<string, AriaQuery.ARIAPropertyDefinition>(ariaQuery().aria.entries());
  for (const name of prefixed("colindextext rowindextext")) definitions.set(name, { type: "string" });
  for (const name of prefixed("details errormessage")) definitions.set(name, { type: "idlist" });
  const globals = globalAttributes();
  attributes = new Map([...definitions].map(([name, each]) => [name, toAttribute(each, globals.includes(name))]));
  return attributes;
}

/** Whether `name` is an element of HTML. */
export function isHtmlElementName(name: string): boolean {
  return ariaQuery().dom.has(name);
}

function globalAttributes(): string[] {
  return [...Object.keys(ariaQuery().roles.get("roletype")?.props ?? {}), ...NEWLY_GLOBAL];
}

function toRole(name: string, definition: AriaQuery.ARIARoleDefinition, globals: readonly string[]): AriaRole {
  const ancestors = new Set<string>(definition.superClass.flat());
  let supported: ReadonlySet<string> | undefined;
  const isSeparator = name === "separator" || ancestors.has("separator");
  return {
    name,
    isAbstract: definition.abstract,
    isInteractive: isSeparator || (ancestors.has("widget") && name !== "progressbar"),
    ancestors,
    requiredAttributes: REQUIRED[name] ?? Object.keys(definition.requiredProps),
    get supportedAttributes() {
      supported ??= supportedBy(this, definition, globals);
      return supported;
    },
  };
}

function supportedBy(
  { name, ancestors }: AriaRole,
  definition: AriaQuery.ARIARoleDefinition,
  globals: readonly string[],
): Set<string> {
  const added = ADDED[ancestors.has("cell") ? "cell" : name] ?? [];
  const supported = new Set([...globals, ...Object.keys(definition.props), ...added]);
  const prohibitsNaming = name !== "presentation" && Object.values(definition.prohibitedProps).length > 0;
  for (const attribute of WITHDRAWN[name] ?? (prohibitsNaming ? NAMING : [])) supported.delete(attribute);
  if (name.startsWith("doc-") && !ancestors.has("link")) supported.delete("aria-expanded");
  return supported;
}

function toAttribute(definition: AriaQuery.ARIAPropertyDefinition, isGlobal: boolean): AriaAttribute {
  const { type, values = [], allowundefined } = definition;
  if (type !== "boolean" && type !== "tristate") return { type, values: values.map(String), isGlobal };
  const third = type === "tristate" ? ["mixed"] : allowundefined ? ["undefined"] : [];
  return { type: "token", values: ["true", "false", ...third], isGlobal };
}
