import type { Configuration } from "../../../schema/configuration.js";
import { type KeyPath, type Mistake, partsOf } from "../layer.js";
import { textMistakes } from "./formats.js";
import { versionOneMistakes } from "./version-one.js";

/** What is wrong with a configuration on its own, before its plugins are known. */
export async function shapeMistakes(value: unknown): Promise<Mistake[]> {
  const { configuration: validate } = (await import("../../../schema/base-validator.generated.js")).validators;
  if (!validate || validate(value)) return globMistakes(value as Configuration);
  const errors = validate.errors ?? [];
  const { schemaMistakes } = await import("./schema-errors.js");
  const outdated = versionOneMistakes(value);
  const isNew = ({ at }: Mistake): boolean => !outdated.some((old) => old.at.every((key, index) => at[index] === key));
  return [...outdated, ...schemaMistakes(errors, value, []).filter(isNew)];
}

function globMistakes(configuration: Configuration): Mistake[] {
  const inSections = (["files", "linter", "assist", "formatter"] as const).flatMap((name) =>
    checkGlobs([name], configuration[name]),
  );
  const inParts = partsOf(configuration).flatMap(({ at, part }) => [
    ...checkGlobs(at, part),
    ...(part.plugins ?? []).flatMap((entry, index) =>
      typeof entry === "string" ? [] : checkGlobs([...at, "plugins", index], entry),
    ),
  ]);
  return [...inSections, ...inParts];
}

function checkGlobs(at: KeyPath, owner: { readonly includes?: readonly string[] } | undefined): Mistake[] {
  return (owner?.includes ?? []).flatMap((glob, index) => textMistakes("glob", glob, [...at, "includes", index]));
}
