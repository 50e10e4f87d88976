import type { Configuration, Override } from "../../schema/configuration.js";
import type { Problem } from "../problem.js";

/** Where a configuration was written: a file, or else the caller or the command line. */
export interface Origin {
  readonly name: string;
  /** What its relative paths start from. */
  readonly directory: string;
  readonly file?: { readonly path: string; readonly text: string };
}

/** A layer, or one of its overrides. */
export interface NamedConfiguration {
  readonly name: string;
  readonly configuration: Configuration;
  readonly file?: Origin["file"];
  /** The configuration before its former names and options were replaced. */
  readonly written?: object;
  /** Set for an ecotone.json and what it extends, for flags, and for a configuration that is given to the API. */
  readonly isHiddenFromBiome?: boolean | undefined;
}

/** One configuration of the right shape, before it is merged with others. */
export interface Layer extends Origin, Omit<NamedConfiguration, "file"> {}

export type KeyPath = readonly (string | number)[];

/** Something wrong in a configuration, not yet tied to a place in its text. */
export interface Mistake {
  readonly at: KeyPath;
  /** Whether the last key of `at` is wrong, rather than its value. */
  readonly isKey?: boolean;
  readonly message: string;
  readonly help?: string | undefined;
}

export async function locate(origin: Origin, mistakes: readonly Mistake[]): Promise<Problem[]> {
  if (mistakes.length === 0) return [];
  const { findNodeAtLocation, parseTree } = await import("jsonc-parser");
  const tree = origin.file && parseTree(origin.file.text);
  const problems = mistakes.map(({ at, isKey, message, help }): Problem => {
    const value = tree && findNodeAtLocation(tree, [...at]);
    const node = isKey ? value?.parent?.children?.[0] : value;
    return {
      category: "deserialize",
      severity: "error",
      message: origin.file ? message : `In ${origin.name}: ${message}`,
      ...(help && { help }),
      ...origin.file,
      ...(node && { start: node.offset, end: node.offset + node.length }),
    };
  });
  return problems.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

/** The top level and each override, with the path to it. */
export function partsOf(configuration: Configuration): { at: KeyPath; part: Override }[] {
  const overrides = (configuration.overrides ?? []).map((part, index) => ({ at: ["overrides", index], part }));
  return [{ at: [], part: configuration }, ...overrides];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A copy without the keys whose value is `null`, which Biome reads as unset. Whatever is under `keep` stays. */
export function withoutNulls(value: unknown, keep?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item, keep));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, member]) => member !== null && member !== undefined);
  return Object.fromEntries(entries.map(([key, member]) => [key, key === keep ? member : withoutNulls(member, keep)]));
}
