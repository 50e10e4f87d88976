import { type Document, type JsonFile, type ObjectValue, type StringValue, stringsIn, valueAt } from "ecotone/json";

/** Whether the file's path ends in `suffix`, which is one or more whole segments. */
export function isFileAt({ path }: JsonFile, suffix: string): boolean {
  return path.replaceAll("\\", "/").endsWith(`/${suffix.replace(/^\.?\//, "")}`);
}

/** The top-level object of a package.json. Any other file has none. */
export function manifestOf(file: JsonFile): ObjectValue | undefined {
  const value = file.root.type === "Document" ? file.root.value : null;
  return value?.type === "Object" && isFileAt(file, "package.json") ? value : undefined;
}

/** The patterns of `files.includes`, if the file is a linter configuration. */
export function includePatternsOf(file: JsonFile, { value }: Document): StringValue[] {
  const isConfiguration = /[\\/](?:\.?biome|ecotone)\.jsonc?$/.test(file.path);
  return isConfiguration ? stringsIn(valueAt(value, "files", "includes")) : [];
}
