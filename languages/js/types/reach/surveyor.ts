import { basename } from "node:path";
import type { SourceFile } from "typescript/ast";
import type { API, CompilerOptions, Program, Project } from "typescript/sync";
import type { Notebook, SharedHost } from "../../../../analyzer/host.js";
import { connect, typescript } from "../compiler.js";
import { BUNDLED_LIBRARY, programs } from "../programs.js";
import type { Plan } from "../project/plans.js";
import { asCompilerSpells } from "../project/tsconfigs.js";
import { heldFilesOf } from "./held-files.js";
import { Linker } from "./linker.js";
import { type Outline, outlineOf } from "./outline.js";
import { isWorthSkimming, skim } from "./skim.js";
import type { Makeup, Member, Survey } from "./survey.js";

/** A file that joins the program of a plan that does not list it. */
export interface Visit {
  readonly path: string;
  readonly text: string;
  readonly isOnDisk: boolean;
  /** The survey of the plan alone. */
  readonly base: Survey;
}

/** What programs with the same options have in common. */
interface Family {
  readonly linker: Linker;
  readonly members: Map<string, Member>;
}

type HashedOutline = Outline & { readonly hash: string };

/** Each survey repeats it for each member, and it is compared only with that of the same file. */
const OUTLINE_HASH_LENGTH = 10;

/** The programs around one tsconfig differ in these options, which do not move the places where the compiler looks. */
const SAME_PLACES = ["allowJs", "jsx", "lib", "moduleDetection", "types"];

/** Finds out from the compiler what a program is made of. It asks only for what is not in the notebook. */
export class Surveyor {
  readonly #host: SharedHost;
  readonly #notebook: Notebook;
  readonly #linkers = new Map<string, Linker>();
  readonly #members = new Map<string, Map<string, Member>>();
  #connection: ReturnType<typeof connect> | undefined;

  constructor(host: SharedHost, notebook: Notebook) {
    this.#host = host;
    this.#notebook = notebook;
  }

  /** Whether no edit since has changed what a member brings in, or who sees it. This takes no program. */
  confirms({ members, guest }: Makeup): boolean {
    for (const [path, { outline }] of members) {
      if (path === guest?.path && guest.version) continue;
      if (this.#notebook.about(path, "outline", () => this.#parseAlone(path))?.hash !== outline) return false;
    }
    return true;
  }

  /** `earlier` is of the same plan under the same premises, and holds for the members that kept their outline. */
  survey(plan: Plan, earlier: Makeup | undefined, visit?: Visit): Makeup {
    const { project, notices } = this.#host.share(programs).inspect(plan, visit);
    const { program } = project;
    const base = visit?.base;
    const guest = visit && {
      path: asCompilerSpells(visit.path),
      version: visit.isOnDisk ? undefined : this.#notebook.hashOf(visit.text),
      base: { name: plan.name, id: visit.base.id },
    };
    const names = program.getSourceFileNames();
    const own = names.filter((path) => !BUNDLED_LIBRARY.test(path) && !base?.makeup.members.has(path));
    const outlines = this.#outlinesOf(own, project, guest?.version && guest.path);

    const options = program.getCompilerOptions();
    const referenced = plan.referenced.map(({ path, parsed, overrides }) => [path, parsed.options, overrides]);
    const settings = JSON.stringify([plan.path, options, plan.overrides, referenced]);
    const members = this.#membersOf(outlines, program, plan, this.#familyOf(settings, plan, options), earlier);
    const globals = globalsAmong(members, outlines, guest ? [guest.path] : plan.rootFiles, options);
    // Declarations merge in the order of their files.
    const isShared = new Set([...globals, ...(base?.makeup.globals ?? [])]);
    const order = names.flatMap((path) =>
      BUNDLED_LIBRARY.test(path) ? basename(path) : isShared.has(path) ? path : [],
    );
    return { members, globals, setup: this.#notebook.hashOf(JSON.stringify([settings, order, notices])), guest };
  }

  stop(): void {
    this.#connection?.release(() => {});
  }

  #outlinesOf(
    paths: readonly string[],
    { program, checker }: Project,
    script: string | undefined,
  ): Map<string, HashedOutline> {
    const skimmed = paths.filter((path) => isWorthSkimming(path) && !this.#notebook.recall(path, "outline"));
    const symbols = skimmed.length > 0 ? checker.getSymbolOfSourceFile(skimmed) : [];
    const modules = new Set(skimmed.filter((_, index) => symbols[index]));
    const learn = (path: string): HashedOutline => {
      const text = isWorthSkimming(path) ? this.#host.readFile(path) : undefined;
      if (text !== undefined) return this.#hashed(skim(text, modules.has(path)));
      return this.#hashed(outlineOf(program.getSourceFile(path) as SourceFile));
    };
    return new Map(
      paths.map((path) => [
        path,
        path === script ? learn(path) : this.#notebook.about(path, "outline", () => learn(path)),
      ]),
    );
  }

  #membersOf(
    outlines: ReadonlyMap<string, HashedOutline>,
    program: Program,
    plan: Plan,
    { linker, members: known }: Family,
    earlier: Makeup | undefined,
  ): Map<string, Member> {
    const unknown = new Map<string, HashedOutline>();
    for (const [path, outline] of outlines) {
      const member = [known.get(path), earlier?.members.get(path)].find((each) => each?.outline === outline.hash);
      if (member) known.set(path, member);
      else unknown.set(path, outline);
    }
    const asHeld = heldFilesOf(program, plan);
    for (const [path, targets] of linker.link(unknown, program)) {
      const outline = (unknown.get(path) as HashedOutline).hash;
      known.set(path, { outline, format: linker.formatOf(path), targets: targets.flatMap(asHeld) });
    }
    return new Map(Array.from(outlines.keys(), (path) => [path, known.get(path) as Member]));
  }

  #familyOf(settings: string, { path }: Plan, options: CompilerOptions): Family {
    const jsx = options.jsx ?? typescript().JsxEmit.Preserve;
    const key = JSON.stringify([path, jsx, Object.entries(options).filter(([name]) => !SAME_PLACES.includes(name))]);
    const linker = this.#linkers.get(key) ?? new Linker(path, options, this.#host, this.#notebook, this.#api);
    const members = this.#members.get(settings) ?? new Map();
    this.#linkers.set(key, linker);
    this.#members.set(settings, members);
    return { linker, members };
  }

  #parseAlone(path: string): HashedOutline | undefined {
    const text = this.#host.readFile(path);
    if (text === undefined) return undefined;
    const parsed = this.#api.createSourceFile(path, text);
    try {
      return this.#hashed(outlineOf(parsed.sourceFile));
    } finally {
      parsed.dispose();
    }
  }

  #hashed(outline: Outline): HashedOutline {
    return { ...outline, hash: this.#notebook.hashOf(JSON.stringify(outline)).slice(0, OUTLINE_HASH_LENGTH) };
  }

  get #api(): API {
    this.#connection ??= connect(this.#host);
    return this.#connection.api;
  }
}

/** Those that declare something global, and those that the options bring in, since no link tells who uses them. */
function globalsAmong(
  members: ReadonlyMap<string, Member>,
  outlines: ReadonlyMap<string, Outline>,
  roots: Iterable<string>,
  options: CompilerOptions,
): string[] {
  const linked = new Set(roots);
  for (const path of linked) for (const target of members.get(path)?.targets ?? []) linked.add(target);
  const hasScripts = options.moduleDetection !== typescript().ModuleDetectionKind.Force;
  return Array.from(outlines)
    .filter(([path, { scope }]) => scope === "global" || (scope === "script" && hasScripts) || !linked.has(path))
    .map(([path]) => path);
}
