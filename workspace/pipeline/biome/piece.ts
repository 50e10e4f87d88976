import type { Subject } from "../../../bridges/biome/run.js";
import type { BiomeSettings } from "../../configuration/biome/settings.js";
import type { FileSettings } from "../../configuration/project.js";
import type { BiomeSteps } from "../steps.js";

/** A text that the project's Biome has work to do on. */
export interface Piece extends Subject {
  readonly settings: FileSettings;
  readonly biome: BiomeSettings;
  readonly steps: BiomeSteps;
}

export function withText(piece: Piece, text: string): Piece {
  return text === piece.text ? piece : { ...piece, text, isSaved: false };
}
