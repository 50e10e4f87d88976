/** A replacement that makes a mistake in real code. */
export type Fault = readonly [pattern: RegExp, replacement: string];

/** A rule of Ecotone's nursery, and the one of typescript-eslint that it stands for. */
export interface Counterpart {
  readonly rule: string;
  readonly theirs: string;
  /** Where Biome's defaults are not those of typescript-eslint, the options that ask for the latter. */
  readonly options?: object;
  readonly faults: readonly Fault[];
}
