import { type Installation, isAtLeast } from "./installation.js";

/** A kind of file that Biome reads, and that Ecotone does not or only in part. */
export interface BiomeFileType {
  /** The configuration section that governs it. */
  readonly section: "css" | "grit" | "html" | "markdown" | "yaml";
  /** The first release that reads it. */
  readonly readsSince: string;
  /** The first release with rules for it, or for what Ecotone does not read of it. */
  readonly lintsSince?: string;
}

const TYPES: readonly (readonly [RegExp, BiomeFileType])[] = [
  [/\.grit$/i, { section: "grit", readsSince: "2.0" }],
  [/\.html$/i, { section: "html", readsSince: "2.0", lintsSince: "2.3" }],
  [/\.svg$/i, { section: "html", readsSince: "2.5", lintsSince: "2.5" }],
  [/\.htm$/i, { section: "html", readsSince: "2.6", lintsSince: "2.6" }],
  [/\.scss$/i, { section: "css", readsSince: "2.6", lintsSince: "2.6" }],
  [/\.(?:md|markdown)$/i, { section: "markdown", readsSince: "2.6" }],
  [
    /\.(?:e?ya?ml|cff|clang-format|clang-tidy|gemrc|mir|reek|rviz|(?:sublime-)?syntax|yaml-tmlanguage)$/i,
    { section: "yaml", readsSince: "2.6" },
  ],
];

/** By the extension, in any case. */
export function biomeFileTypeOf(path: string): BiomeFileType | undefined {
  return TYPES.find(([pattern]) => pattern.test(path))?.[1];
}

export function readsType(installation: Installation, path: string): boolean {
  const type = biomeFileTypeOf(path);
  return type !== undefined && isAtLeast(installation, type.readsSince);
}
