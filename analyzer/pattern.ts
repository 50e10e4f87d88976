const TOKEN = /\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\.|\[(?:\\.|[^\\\]])*\]|\(\?(?:-?i:|<\w+>)|./gsu;

/**
 * Compiles a regular expression from the options so that it must match a whole name. It may hold `(?i:…)` and
 * `(?-i:…)`, whatever the version of Node. Throws a `SyntaxError` if it is not valid.
 */
export function anchoredPattern(source: string): RegExp {
  const ignoresCase = [false];
  const parts = (source.match(TOKEN) ?? []).map((token) => {
    if (token === "(?i:" || token === "(?-i:") {
      ignoresCase.push(token === "(?i:");
      return "(?:";
    }
    if (token.startsWith("(")) ignoresCase.push(ignoresCase.at(-1) === true);
    else if (token === ")") ignoresCase.pop();
    return withPlainEscapes(ignoresCase.at(-1) ? inBothCases(token) : token);
  });
  // On its own first: `a)(b` would be valid inside the group.
  const { source: body } = new RegExp(parts.join(""), "u");
  return new RegExp(`^(?:${body})$`, "dsu");
}

function inBothCases(token: string): string {
  if (/^\p{L}$/u.test(token)) return `[${token}${otherCase(token)}]`;
  if (!token.startsWith("[")) return token;
  return token.replace(/\\[pPu]\{[^}]*\}|\\.|(\p{L}(?:-\p{L})?)/gu, (all, letters?: string) =>
    letters ? letters + otherCase(letters) : all,
  );
}

function otherCase(letters: string): string {
  return letters === letters.toLowerCase() ? letters.toUpperCase() : letters.toLowerCase();
}

/** The `u` flag refuses needless escapes such as `\-`, which Biome accepts. */
function withPlainEscapes(token: string): string {
  return token.replace(/\\./gsu, (sequence) =>
    /[\dA-Za-z]/.test(sequence) ? sequence : `\\u{${sequence.codePointAt(1)?.toString(16)}}`,
  );
}
