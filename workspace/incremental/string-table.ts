/** Numbers texts, so that each is stored once. */
export class StringTable {
  readonly strings: string[];
  #ids: Map<string, number> | undefined;

  constructor(strings: readonly string[] = []) {
    this.strings = [...strings];
  }

  idOf(text: string): number {
    this.#ids ??= new Map(this.strings.map((each, id) => [each, id]));
    let id = this.#ids.get(text);
    if (id === undefined) {
      // A message that quotes code can be a view of the whole source text, and would keep it alive.
      const copy = Buffer.from(text, "utf16le").toString("utf16le");
      id = this.strings.push(copy) - 1;
      this.#ids.set(copy, id);
    }
    return id;
  }
}
