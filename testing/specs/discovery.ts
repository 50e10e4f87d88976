import { existsSync } from "node:fs";
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { filesUnder } from "../../scaffold/project/folders.js";

export type Expectation = "valid" | "invalid";

/** A file in a rule's spec folder that may be an input. */
export interface SpecFile {
  readonly path: string;
  /** What the file's own name says. */
  readonly expectation: Expectation | undefined;
  /** The closest folder around it whose name says something. */
  readonly enclosing: { readonly path: string; readonly expectation: Expectation } | undefined;
  readonly optionsPath: string | undefined;
}

const OPTIONS = /(?:^|\.)options\.jsonc?$/;
const NOT_AN_INPUT = /\.snap(?:\.new)?$|^\.(?:DS_Store|gitkeep|gitignore)$/;

export function findSpecFiles(folder: string): SpecFile[] {
  return ownFiles(folder)
    .filter((path) => !OPTIONS.test(basename(path)) && !NOT_AN_INPUT.test(basename(path)))
    .map((path) => {
      const folders = foldersUpTo(folder, path);
      const [enclosing] = folders.flatMap((each) => {
        const expectation = expectationIn(basename(each));
        return expectation ? { path: each, expectation } : [];
      });
      const optionsPath = optionsCandidates(path, [...folders, folder]).find(existsSync);
      return { path, expectation: expectationIn(basename(path)), enclosing, optionsPath };
    });
}

export function findOptionsFiles(folder: string): string[] {
  return ownFiles(folder).filter((path) => OPTIONS.test(basename(path)));
}

/** Packages beside the inputs are there to be imported. */
function ownFiles(folder: string): string[] {
  return filesUnder(folder).filter((path) => !relative(folder, path).split(sep).includes("node_modules"));
}

/** The folders around `path`, closest first, without `top`: a rule's name may well contain "Valid". */
function foldersUpTo(top: string, path: string): string[] {
  const parent = dirname(path);
  return parent === top ? [] : [parent, ...foldersUpTo(top, parent)];
}

function expectationIn(name: string): Expectation | undefined {
  return /(?:in)?valid/i.exec(name)?.[0].toLowerCase() as Expectation | undefined;
}

function optionsCandidates(path: string, folders: readonly string[]): string[] {
  const stem = path.slice(0, path.length - extname(path).length);
  const bases = [`${path}.options`, `${stem}.options`, ...folders.map((folder) => join(folder, "options"))];
  return bases.flatMap((base) => [`${base}.json`, `${base}.jsonc`]);
}
