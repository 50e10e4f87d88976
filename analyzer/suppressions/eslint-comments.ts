import type { SourceFile } from "../source-file.js";

/** From `offset` on, the rules are on or off. Without any, that holds for all. */
interface Switch {
  readonly offset: number;
  readonly isOff: boolean;
  readonly rules: readonly string[];
}

const DIRECTIVE = /^eslint-(disable-next-line|disable-line|disable|enable)(?:\s+(.*))?$/s;
const DESCRIPTION = /\s-{2,}\s.*/s;

/** A file's `eslint-disable` comments, for the rules that stand in for ESLint's. */
export class EslintComments {
  readonly #file: SourceFile;
  readonly #switches: Switch[] = [];
  readonly #lines: { readonly line: number; readonly rules: readonly string[] }[] = [];

  constructor(file: SourceFile) {
    this.#file = file;
    for (const { type, value, start, end } of file.comments) {
      const [, form, list = ""] = DIRECTIVE.exec(value.replace(DESCRIPTION, "").trim()) ?? [];
      const rules = list.split(",").flatMap((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2") || []);
      if (form === "disable-line") this.#lines.push({ line: file.lines.lineOf(start), rules });
      else if (form === "disable-next-line") this.#lines.push({ line: file.lines.lineOf(end) + 1, rules });
      else if (form && type === "Block") this.#switches.push({ offset: start, isOff: form === "disable", rules });
    }
  }

  /** Whether any of these rules is off at `offset`. */
  disable(ids: readonly string[], offset: number): boolean {
    const line = this.#file.lines.lineOf(offset);
    return ids.some((id) => {
      const names = ({ rules }: Pick<Switch, "rules">): boolean => rules.length === 0 || rules.includes(id);
      if (this.#lines.some((each) => each.line === line && names(each))) return true;
      return this.#switches.findLast((each) => each.offset <= offset && names(each))?.isOff ?? false;
    });
  }
}
