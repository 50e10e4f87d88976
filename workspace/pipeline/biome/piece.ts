import type { Subject } from "../../../bridges/biome/run.js";
import { spansFiles } from "../../../schema/domains.js";
import type { BiomeSettings } from "../../configuration/biome/settings.js";
import type { FileSettings } from "../../configuration/project.js";
import type { DecodedText } from "../../files/decode.js";
import { stampOf } from "../../files/fingerprints.js";
import { readText } from "../../files/read.js";
import type { Task } from "../../task.js";
import { type BiomeSteps, stepsFor } from "../steps.js";

/** A text that the project's Biome has work to do on. */
export interface Piece extends Subject {
  readonly settings: FileSettings;
  readonly biome: BiomeSettings;
  readonly steps: BiomeSteps;
}

/** A piece that was read from disk. */
export interface FilePiece extends Piece {
  readonly original: DecodedText;
  readonly stamp: string;
}

/** `undefined` where Biome has nothing to do, and for a file that cannot be read, which Ecotone's own pass reports. */
export function readPiece(path: string, settings: FileSettings, steps: BiomeSteps | undefined): FilePiece | undefined {
  const { biome } = settings;
  if (!biome || !steps) return undefined;
  const stamp = stampOf(path);
  try {
    const original = readText(path, settings.maxSize);
    const { text, hasBom, encoding } = original;
    return { path, text, hasBom, isSaved: encoding === "utf-8", settings, biome, steps, original, stamp };
  } catch {
    return undefined;
  }
}

/** For a text that may not be the file's. */
export function pieceOf(path: string, text: string, settings: FileSettings, task: Task): Piece | undefined {
  const [{ biome }, steps] = [settings, stepsFor(path, settings, task)?.biome];
  const saved = readPiece(path, settings, steps);
  if (saved?.text === text) return saved;
  return biome && steps && { path, text, hasBom: false, isSaved: false, settings, biome, steps };
}

/** Whether a rule that Biome runs on it looks into other source files. */
export function hasNeighbours({ settings, biome, steps }: Piece): boolean {
  const rules = [...(steps.rules ? biome.rules : []), ...(steps.rules === "all" ? biome.builtins.values() : [])];
  const hasStylesheet = settings.configuration.tailwind?.stylesheet !== undefined;
  return rules.some((rule) => spansFiles(rule) || (hasStylesheet && rule.name.includes("Tailwind")));
}

export function withText(piece: Piece, text: string): Piece {
  return text === piece.text ? piece : { ...piece, text, isSaved: false };
}
