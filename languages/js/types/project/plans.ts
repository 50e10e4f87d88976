import { dirname, join, relative, sep } from "node:path";
import type { API } from "typescript/sync";
import type { SharedHost } from "../../../../analyzer/host.js";
import { type Overrides, type ParsedOptions, withAllTypes } from "./overrides.js";
import { restOnPatterns } from "./premises.js";
import { type Tsconfig, Tsconfigs } from "./tsconfigs.js";

/** What a program is made from. It follows from a file's path alone, never from which other files are linted. */
export interface Plan {
  /** The same in every run. */
  readonly name: string;
  /** Where the compiler finds its tsconfig, whether or not there is one on disk. */
  readonly path: string;
  readonly rootFiles: ReadonlySet<string>;
  readonly overrides: Overrides;
  /** The one that lists the files, or that they take their options from. */
  readonly tsconfig: Tsconfig | undefined;
  /** The projects that it references, directly or not. */
  readonly referenced: readonly Tsconfig[];
}

/** For files with no tsconfig anywhere above them. */
const DEFAULT_OPTIONS = { strict: true, module: "preserve", target: "esnext" };

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;
const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const SCRIPT_OF_PAGE = /\.html\.tsx?$/;
const BUILT_FOLDERS = ["node_modules", "dist", "build", "out", "coverage"];

/** Decides which program checks a file. */
export class Plans {
  readonly #host: SharedHost;
  readonly #api: API;
  readonly #tsconfigs: Tsconfigs;
  readonly #known = new Map<string, Plan>();

  constructor(host: SharedHost, api: API) {
    this.#host = host;
    this.#api = api;
    this.#tsconfigs = new Tsconfigs(host, api);
  }

  for(path: string): Plan {
    const owner = this.#tsconfigs.ownerOf(path);
    if (owner) return this.#remember(owner.path, () => this.#planOf(owner, owner.files, owner.overrides));
    const neighbour = this.#tsconfigs.neighbourOf(path);
    if (SCRIPT_OF_PAGE.test(path)) return this.#forPages(neighbour);
    return neighbour ? this.#groupBeside(neighbour, path) : this.#directoryOf(path);
  }

  /**
   * Files that a tsconfig leaves out share a program with the others in the same folder of the project, such as `test`.
   * TypeScript in a folder sees all that the project declares. The rest is tooling, which gets only its `.d.ts` files.
   */
  #groupBeside(tsconfig: Tsconfig, path: string): Plan {
    const home = dirname(tsconfig.path);
    const [top = "", below] = relative(home, path).split(sep);
    const language = TYPESCRIPT_FILE.test(path) ? "ts" : "js";
    const key = below === undefined ? `beside ${tsconfig.path}` : `${language} ${top} ${tsconfig.path}`;
    return this.#remember(key, () => {
      const listed = below === undefined ? this.#list(home, "*") : this.#list(join(home, top), "**/*");
      const members = listed
        .filter((name) => below === undefined || TYPESCRIPT_FILE.test(name) === (language === "ts"))
        .filter((name) => !this.#tsconfigs.ownerOf(name) && this.#tsconfigs.neighbourOf(name) === tsconfig);
      const isTooling = below === undefined || language === "js";
      const inherited = tsconfig.parsed.fileNames.filter((name) => !isTooling || DECLARATION_FILE.test(name));
      const overrides = { ...tsconfig.overrides, ...this.#forOutsiders(home, tsconfig.parsed.options) };
      return this.#planOf(tsconfig, new Set([...inherited, ...members]), overrides);
    });
  }

  /** A page's script runs in a browser, without the project's globals. Each gets a new program, which must be small. */
  #forPages(tsconfig: Tsconfig | undefined): Plan {
    return this.#remember(`pages ${tsconfig?.path}`, () => ({
      path: tsconfig?.path ?? join(this.#host.root, "tsconfig.json"),
      rootFiles: new Set(),
      overrides: {
        ...(tsconfig?.overrides ?? DEFAULT_OPTIONS),
        lib: ["esnext", "dom"],
        types: [],
        moduleDetection: "force",
      },
      tsconfig,
      referenced: tsconfig ? this.#tsconfigs.withReferences([tsconfig]).slice(1) : [],
    }));
  }

  /** Without any tsconfig, a directory is a program, so that no other directory's globals leak in. */
  #directoryOf(path: string): Plan {
    const directory = dirname(path);
    return this.#remember(`directory ${directory}`, () => ({
      path: join(directory, "tsconfig.json"),
      rootFiles: new Set(this.#list(directory, "*")),
      overrides: { ...DEFAULT_OPTIONS, ...this.#forOutsiders(directory, {}) },
      tsconfig: undefined,
      referenced: [],
    }));
  }

  #forOutsiders(directory: string, inherited: ParsedOptions): Overrides {
    return {
      ...(inherited.jsx === undefined && { jsx: "preserve" }),
      ...withAllTypes(directory, inherited, this.#host),
      allowJs: true,
      moduleDetection: "force",
    };
  }

  #planOf(tsconfig: Tsconfig, rootFiles: ReadonlySet<string>, overrides: Overrides): Omit<Plan, "name"> {
    const referenced = this.#tsconfigs.withReferences([tsconfig]).slice(1);
    return { path: tsconfig.path, rootFiles, overrides, tsconfig, referenced };
  }

  #list(configDirectory: string, pattern: string): readonly string[] {
    const exclude = BUILT_FOLDERS.map((name) => `**/${name}`);
    const json = { compilerOptions: { allowJs: true }, include: [pattern], exclude };
    restOnPatterns(configDirectory, json, this.#host);
    return this.#api.parseJsonConfigFileContent(json, { configDirectory }).fileNames;
  }

  #remember(key: string, make: () => Omit<Plan, "name">): Plan {
    const plan = this.#known.get(key) ?? { ...make(), name: key };
    this.#known.set(key, plan);
    return plan;
  }
}
