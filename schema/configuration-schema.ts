import { schemaWith } from "./base-schema.js";
import { biomeRuleNames } from "./biome-rules.generated.js";
import { DOMAINS } from "./domains.js";
import { formerCategories, removedCategories } from "./former-rules.js";
import { reference, type Schema, section } from "./keywords.js";
import { domainLevel, groupSchema, groupsSchema, type RuleKind, ruleSchema } from "./rule-settings.js";

export interface GroupDescription {
  readonly name: string;
  readonly rules: readonly RuleDescription[];
}

export interface RuleDescription {
  readonly name: string;
  readonly kind: RuleKind;
  /** The text that an editor shows on hover. */
  readonly summary: string;
  readonly hasFix: boolean;
  readonly optionsSchema?: object | undefined;
}

const NO_OPTIONS = section("This rule has no options.", {});

/** The schema for editors: every key, and every rule of `groups` with its summary and options. */
export function buildConfigurationSchema(groups: readonly GroupDescription[]): object {
  const domains = Object.fromEntries(Object.keys(DOMAINS).map((name) => [name, domainLevel]));
  const optionSchemas = groups.flatMap((group) =>
    group.rules.flatMap((rule) => {
      const name = optionsDefinition(group.name, rule);
      return rule.optionsSchema ? [[name, relocate(rule.optionsSchema, `#/definitions/${name}`)]] : [];
    }),
  );
  return schemaWith({
    rules: describeGroups("lint", groups),
    actions: describeGroups("assist", groups),
    domains: {
      ...section("Rules for a framework or tool, switched together.", domains),
      additionalProperties: domainLevel,
    },
    absentRule: ruleSchema("lint", "A Biome rule that Ecotone does not run.", true, { type: "object" }),
    formerRule: {
      ...ruleSchema("lint", "A rule's name in an earlier Biome 2.x.", true, { type: "object" }),
      doNotSuggest: true,
    },
    ...Object.fromEntries(optionSchemas),
  });
}

function describeGroups(kind: RuleKind, groups: readonly GroupDescription[]): Schema {
  const byGroup = new Map<string, Record<string, Schema>>();
  for (const [group, names] of Object.entries(biomeRuleNames[kind])) {
    byGroup.set(group, Object.fromEntries(names.map((name) => [name, reference("absentRule")])));
  }
  for (const former of [...formerCategories(), ...removedCategories]) {
    const [formerKind, group = "", name = ""] = former.split("/");
    const rules = byGroup.get(group);
    if (rules && formerKind === kind) rules[name] = reference("formerRule");
  }
  for (const group of groups) {
    const rules = group.rules.filter((rule) => rule.kind === kind);
    if (rules.length === 0) continue;
    const described = Object.fromEntries(rules.map(({ name }) => [name, describeRule(kind, group.name, name, rules)]));
    byGroup.set(group.name, { ...byGroup.get(group.name), ...described });
  }
  const schemas = [...byGroup].map(([name, rules]) => [name, groupSchema(kind, rules, false)]);
  // A key that is not listed may be another plugin's group.
  return groupsSchema(kind, Object.fromEntries(schemas), { type: ["string", "object"] });
}

/** A rule that exists in several languages is configured as one. */
function describeRule(kind: RuleKind, group: string, name: string, rules: readonly RuleDescription[]): Schema {
  const variants = rules.filter((rule) => rule.name === name);
  const withOptions = variants.find((rule) => rule.optionsSchema);
  const options = withOptions ? reference(optionsDefinition(group, withOptions)) : NO_OPTIONS;
  const hasFix = variants.some((rule) => rule.hasFix);
  return ruleSchema(kind, variants[0]?.summary ?? "", hasFix, options);
}

function optionsDefinition(group: string, rule: RuleDescription): string {
  return `${rule.kind}.${group}.${rule.name}`.replace(/[^\w.-]/g, "-");
}

/** A copy of a stand-alone schema whose references still hold when it sits at `pointer`. */
function relocate(schema: object, pointer: string): Schema {
  const { $schema: _dialect, $id: _id, ...body } = schema as Schema;
  return JSON.parse(JSON.stringify(body), (key, value) =>
    key === "$ref" && typeof value === "string" && value.startsWith("#") ? pointer + value.slice(1) : value,
  );
}
