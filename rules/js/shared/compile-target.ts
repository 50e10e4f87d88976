import { compilerOptions, type JsFile } from "ecotone/js";

/** Whether the tsconfig's `target` is an edition of the language from before `year`. */
export function targetsBefore(file: JsFile, year: number): boolean {
  const { target } = file.get(compilerOptions);
  return typeof target === "string" && yearOf(target) < year;
}

/** Whether the tsconfig's `lib`, or else its `target`, leaves out a part of the library such as `es2022.object`. */
export function lacksLibrary(file: JsFile, part: `es${number}.${string}`): boolean {
  const { lib } = file.get(compilerOptions);
  if (!Array.isArray(lib)) return targetsBefore(file, yearOf(part));
  return !lib
    .map((each) => String(each).toLowerCase())
    .some((name) => name === part || (/^es\w+(?:\.full)?$/.test(name) && yearOf(name) >= yearOf(part)));
}

/** `es6` is another name for `es2015`, and `esnext` comes after every edition. */
function yearOf(edition: string): number {
  const number = Number(/^es(\d+)/i.exec(edition)?.[1] ?? Number.POSITIVE_INFINITY);
  return number < 2015 ? number + 2009 : number;
}
