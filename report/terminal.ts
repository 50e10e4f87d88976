import { relative, sep } from "node:path";

/** Whether to colour what goes to `stream`. `--colors` wins over the environment. */
export function hasColors(stream: NodeJS.WriteStream, flag: string | undefined = colorsFlag()): boolean {
  if (flag !== undefined) return flag === "force";
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0";
  return stream.isTTY === true && TERM !== "dumb";
}

/** Read from the raw arguments, so that it also governs the report of arguments that do not parse. */
function colorsFlag(): string | undefined {
  return /(?:^| )--colors[= ](off|force)\b/.exec(process.argv.join(" "))?.[1];
}

/** A path as reports show it: from the working directory, with forward slashes. */
export function displayPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, "/") || ".";
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}
