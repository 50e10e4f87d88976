import { extname } from "node:path";
import { fileTypeOf } from "../../languages/file-types.js";
import { type FileSettings, type Project, stepsFor } from "../../workspace/index.js";

/** Who does what in a project. */
export interface Division {
  readonly formatters: Set<string>;
  readonly here: { readonly rules: Set<string>; files: number };
  readonly throughBiome: {
    readonly rules: Set<string>;
    readonly plugins: Set<string>;
    /** The extensions of files with code that only Biome's rules look at. */
    readonly unread: Set<string>;
    /** The files that the configuration leaves to it. */
    files: number;
  };
}

export async function divisionOf(project: Project, paths: readonly string[]): Promise<Division> {
  const { formatters, here, throughBiome }: Division = {
    formatters: new Set(),
    here: { rules: new Set(), files: 0 },
    throughBiome: { rules: new Set(), plugins: new Set(), unread: new Set(), files: 0 },
  };
  const seen = new Set<FileSettings>();
  for (const path of paths) {
    const settings = await project.settingsFor(path);
    const steps = stepsFor(path, settings, { lint: true, assist: true, format: true });
    if (steps?.format || steps?.biome?.formats) formatters.add(settings.formatter);
    if (steps?.rules && fileTypeOf(path)) here.files++;
    if (steps?.biome?.rules === "unread") throughBiome.unread.add(extname(path).toLowerCase());
    if (steps?.biome?.rules === "all") throughBiome.files++;
    if (seen.has(settings)) continue;
    seen.add(settings);
    for (const { category } of settings.all?.rules ?? []) here.rules.add(category);
    const nameOf = (category: string): string => settings.biome?.project.vocabulary.nameOf(category) ?? category;
    for (const { category } of settings.biome?.rules ?? []) throughBiome.rules.add(nameOf(category));
    for (const { specifier } of settings.biome?.plugins ?? []) throughBiome.plugins.add(specifier);
  }
  return { formatters, here, throughBiome };
}
