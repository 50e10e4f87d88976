/**
 * The analyzer's only way out of the file that it lints. The host sees every question, so it knows what a result
 * depended on. Paths are absolute.
 */
export interface Host {
  /** The project's root directory. */
  readonly root: string;
  /** A file's text, or `undefined` when there is none. */
  readFile(path: string): string | undefined;
}

/** One file, as it is handed to a parser. */
export interface Source {
  /** Absolute. */
  readonly path: string;
  /** Without a byte order mark. */
  readonly text: string;
  /** The configuration that applies to the file, with all layers merged. Each language reads its own section. */
  readonly configuration: object;
  readonly host: Host;
}
