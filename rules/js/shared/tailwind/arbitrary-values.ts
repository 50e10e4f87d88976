/** One part of an arbitrary value, such as `1px`, `,` or a whole `calc(…)`. */
export interface Term {
  readonly kind: "word" | "number" | "hash" | "string" | "call" | "group" | "punctuation";
  /** Of a call, only its name. */
  readonly text: string;
  /** The names of the functions that are called in it, its own included. */
  readonly calls: readonly string[];
}

const STRING = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
/** An underscore stands for a space, except in a name that starts with `--`. */
const TOKEN = new RegExp(
  [
    String.raw`url\((?:_*(?:${STRING})_*|(?!_*['"])[^()]*)\)`,
    STRING,
    String.raw`[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?(?:%|[a-zA-Z]+)?`,
    String.raw`(?:--[\w\u0080-\uffff-]*|-?[a-zA-Z][a-zA-Z\d-]*)\(?`,
    String.raw`#[a-zA-Z\d]*`,
    "[^_]",
  ].join("|"),
  "g",
);
const MAX_DEPTH = 100;

/** The terms of what stands between the brackets of `w-[…]`, or `undefined` where Biome cannot parse that. */
export function parseArbitraryValue(text: string): Term[] | undefined {
  const tokens: readonly string[] = text.match(TOKEN) ?? [];
  // After a sign Biome reads a calculation, which has no place for some punctuation.
  const sign = tokens.findIndex((token) => /^[+-]/.test(token));
  const isSpoiled = sign !== -1 && tokens.slice(sign).some((token) => /^(?:[.:=]|--)$/.test(token));
  return isSpoiled ? undefined : new ValueReader(tokens).readAll();
}

const SPACED_TOKEN = new RegExp(`(?:${TOKEN.source})_*`, "g");

/** A value in the pieces that Biome reads it in. Underscores belong to the piece before them. */
export function tokensOfValue(text: string): string[] {
  const pieces = /^(url)(\()(.*)(\)_*)$|^([^'"(]+)(\(_*)$|^([+-]?[\d.]+)([a-zA-Z%]+_*)$/;
  return (text.match(SPACED_TOKEN) ?? []).flatMap((token) => pieces.exec(token)?.slice(1).filter(Boolean) ?? token);
}

class ValueReader {
  readonly #tokens: readonly string[];
  #position = 0;
  #depth = 0;

  constructor(tokens: readonly string[]) {
    this.#tokens = tokens;
  }

  readAll(): Term[] | undefined {
    const terms: Term[] = [];
    while (this.#position < this.#tokens.length) {
      const punctuation = this.#take(/^[,/:=.]$/);
      const term: Term | undefined = punctuation ? { kind: "punctuation", text: punctuation, calls: [] } : this.#term();
      if (!term) return undefined;
      terms.push(term);
    }
    return terms.length > 0 ? terms : undefined;
  }

  #term(): Term | undefined {
    while (this.#take(/^[+-]$/));
    const start = this.#position;
    const text = this.#tokens[this.#position++] ?? "";
    if (text.endsWith("(") && !(text === "(" ? this.#group() : this.#arguments())) return undefined;
    const kind = kindOf(text);
    const calls = this.#tokens.slice(start, this.#position).flatMap((token) => nameCalledBy(token) ?? []);
    return kind && { kind, text: nameCalledBy(text) ?? text, calls };
  }

  #group(): boolean {
    return this.#expression() && this.#take(/^\)$/) !== undefined;
  }

  #arguments(): boolean {
    do if (!this.#expression()) return false;
    while (this.#take(/^,$/));
    return this.#take(/^\)$/) !== undefined;
  }

  /** Operands with operators between them, or nothing at all. */
  #expression(): boolean {
    if (this.#isAt(/^[,)]$/)) return true;
    if (++this.#depth > MAX_DEPTH) return false;
    do if (!this.#operand()) return false;
    while (this.#take(/^[-+*/]$/));
    this.#depth--;
    return true;
  }

  /** One group, or terms side by side of which none is a group. */
  #operand(): boolean {
    while (this.#take(/^[-+*]$/));
    if (this.#take(/^\($/)) return this.#group() && (!this.#isAt(/^[+-]./) || this.#operand());
    do if (!this.#term()) return false;
    while (!this.#isAt(/^[-+*/,()]$/));
    return true;
  }

  #isAt(pattern: RegExp): boolean {
    return pattern.test(this.#tokens[this.#position] ?? "");
  }

  #take(pattern: RegExp): string | undefined {
    return this.#isAt(pattern) ? this.#tokens[this.#position++] : undefined;
  }
}

function kindOf(token: string): Term["kind"] | undefined {
  if (token === "(") return "group";
  if (/^['"]./.test(token)) return "string";
  if (nameCalledBy(token)) return "call";
  if (/^[+-]?\.?\d/.test(token)) return "number";
  if (token.startsWith("#")) return "hash";
  return /^(?:--|-?[a-zA-Z])/.test(token) ? "word" : undefined;
}

function nameCalledBy(token: string): string | undefined {
  return /^([^'"(]+)\(/.exec(token)?.[1];
}
