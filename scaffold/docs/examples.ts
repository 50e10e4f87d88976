import { join } from "node:path";
import type { Host } from "../../analyzer/host.js";
import { ProjectHost } from "../../analyzer/project-host.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { AuthoringError, messageOf } from "../authoring-error.js";
import type { NamedRule } from "../project/named-rules.js";
import { configurationWith, parseJsonc } from "../trial/configuration.js";
import { assertValidConfiguration, NOWHERE } from "../trial/settings.js";
import { runTrial, type Trial } from "../trial/trial.js";
import type { CodeBlock, DocPart } from "./doc-comment.js";

/** What came of one code block in a doc comment. */
export interface Example {
  readonly block: CodeBlock;
  /** The whole configuration that an `options` block stands for. */
  readonly configuration?: object;
  /** Absent for a block that is not linted. */
  readonly trial?: Trial;
  /** Why the block could not be read or run. */
  readonly error?: string;
}

const FLAGS = ["expect_diagnostic", "expect_diff", "ignore", "options", "full_options", "use_options"];
const EXTENSIONS: Readonly<Record<string, string>> = { javascript: "js", typescript: "ts", gql: "graphql" };

export async function runExamples(rule: NamedRule, parts: readonly DocPart[]): Promise<Example[]> {
  const blocks = parts.filter((part) => part.kind === "code");
  const examples: Example[] = [];
  for (const block of blocks) {
    try {
      assertWellFormed(block);
      if (holdsOptions(block))
        examples.push({ block, configuration: await validated(rule, configurationOf(rule, block)) });
      else examples.push({ block, trial: await lint(rule, block, blocks, examples) });
    } catch (error) {
      examples.push({ block, error: messageOf(error) });
    }
  }
  return examples;
}

export function expectsFinding({ flags }: CodeBlock): boolean {
  return flags.includes("expect_diagnostic") || flags.includes("expect_diff");
}

function assertWellFormed({ flags, isClosed }: CodeBlock): void {
  if (!isClosed) throw new AuthoringError("This code block is never closed.");
  const unknown = flags.find((flag) => !FLAGS.includes(flag));
  if (unknown) throw new AuthoringError(`\`${unknown}\` is not a code block's flag. Use ${FLAGS.join(", ")} or file=.`);
}

function holdsOptions({ flags }: CodeBlock): boolean {
  return flags.includes("options") || flags.includes("full_options");
}

function configurationOf(rule: NamedRule, { code, flags }: CodeBlock): object {
  const value = parseJsonc(code, "This block");
  if (typeof value !== "object" || value === null) throw new AuthoringError("This block must hold an object.");
  if (flags.includes("full_options")) return value;
  if (!("options" in value)) throw new AuthoringError('An `options` block has the shape `{ "options": { ... } }`.');
  return configurationWith(rule, value);
}

async function validated(rule: NamedRule, configuration: object): Promise<object> {
  await assertValidConfiguration(rule, configuration);
  return configuration;
}

async function lint(
  rule: NamedRule,
  block: CodeBlock,
  blocks: readonly CodeBlock[],
  earlier: readonly Example[],
): Promise<Trial | undefined> {
  if (block.flags.includes("ignore")) return undefined;
  const path = pathOf(block);
  const trial = fileTypeOf(path)
    ? await runTrial(rule, {
        path,
        text: block.code,
        configuration: block.flags.includes("use_options") ? latestOptions(earlier) : {},
        host: hostFor(blocks.filter(({ section, file }) => section === block.section && file !== undefined)),
      })
    : undefined;
  if (trial?.isInRuleLanguage) return trial;
  if (expectsFinding(block)) throw new AuthoringError(`The rule does not run on \`${block.language}\` code like this.`);
  return undefined;
}

function latestOptions(earlier: readonly Example[]): object {
  const configuration = earlier.findLast(({ block }) => holdsOptions(block))?.configuration;
  if (!configuration) throw new AuthoringError("`use_options` needs a valid `json,options` block above it.");
  return configuration;
}

function pathOf({ file, language }: CodeBlock): string {
  return join(NOWHERE, file ?? `example.${EXTENSIONS[language] ?? language}`);
}

function hostFor(files: readonly CodeBlock[]): Host {
  const host = new ProjectHost(NOWHERE, () => undefined);
  for (const block of files) host.setUnsaved(pathOf(block), block.code);
  return host;
}
