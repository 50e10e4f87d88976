import { extname } from "node:path";
import { type Installation, isAtLeast } from "./installation.js";

/** A kind of file that Biome reads, and that Ecotone does not or only in part. */
export interface BiomeFileType {
  readonly name: string;
  /** The configuration section that governs it. */
  readonly section: "css" | "grit" | "html" | "markdown" | "yaml";
  /** The first release that reads it. */
  readonly readsSince: string;
  /** The first release with stable rules for it, or for what Ecotone does not read of it. */
  readonly lintsSince?: string;
}

const MARKDOWN: BiomeFileType = { name: "Markdown", section: "markdown", readsSince: "2.6" };
const YAML: BiomeFileType = { name: "YAML", section: "yaml", readsSince: "2.6" };

const TYPES: Readonly<Record<string, BiomeFileType>> = {
  ".grit": { name: "GritQL", section: "grit", readsSince: "2.0" },
  ".htm": { name: "HTML", section: "html", readsSince: "2.6", lintsSince: "2.6" },
  ".html": { name: "HTML", section: "html", readsSince: "2.0", lintsSince: "2.4" },
  ".markdown": MARKDOWN,
  ".md": MARKDOWN,
  ".scss": { name: "SCSS", section: "css", readsSince: "2.6", lintsSince: "2.6" },
  ".svg": { name: "SVG", section: "html", readsSince: "2.5", lintsSince: "2.5" },
  ".yaml": YAML,
  ".yml": YAML,
};

/** By the extension, in any case. */
export function biomeFileTypeOf(path: string): BiomeFileType | undefined {
  return TYPES[extname(path).toLowerCase()];
}

export function readsType(installation: Installation, path: string): boolean {
  const type = biomeFileTypeOf(path);
  return type !== undefined && isAtLeast(installation, type.readsSince);
}
