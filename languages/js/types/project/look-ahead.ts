import { availableParallelism } from "node:os";
import { groupBy } from "../../../../analyzer/grouping.js";
import { isJsPath } from "../../dialect.js";
import { FileInquiry, isHabitual } from "../asking/file-inquiry.js";
import { giveHeadStart } from "../asking/head-start.js";
import { Inquiry } from "../asking/inquiry.js";
import { TYPE } from "../asking/questions.js";
import type { Connection } from "../compiler.js";
import type { Pipe } from "../pipe.js";
import type { Blindness } from "./blindness.js";
import type { LiveProgram } from "./live-program.js";
import type { Plan } from "./plans.js";
import { asCompilerSpells } from "./tsconfigs.js";

/** What it needs of the programs. A `lane` is one of several checkers for the same plan. */
interface Checkers {
  planFor(path: string): Plan;
  programFor(plan: Plan, lane: number): LiveProgram;
  blindnessOf(plan: Plan): Blindness;
}

interface Prepared {
  readonly lane: number;
  readonly file: FileInquiry;
  wait(): void;
}

/** The files of one stretch that one checker has. */
interface Share {
  readonly plan: Plan;
  readonly lane: number;
  readonly paths: readonly string[];
}

const FILES_PER_STRETCH = 20;
/** Another checker works out the common types again, and holds them again. */
const FILES_WORTH_A_LANE = 60;
/** No rule may ask about a stray file, whose program would then be made for nothing. */
const FILES_WORTH_A_PROGRAM = 3;
const MAX_LANES = 3;
/** Few enough that none is stopped for the others before its turn. */
const PLANS_PER_STRETCH = 2;

/** Keeps checkers at work on the next stretches of a run's files, while the rules run on the present one. */
export class LookAhead {
  readonly paths: readonly string[];
  readonly #checkers: Checkers;
  readonly #connection: Connection;
  readonly #sources: readonly string[];
  readonly #indexes: ReadonlyMap<string, number>;
  readonly #lanes: number;
  readonly #prepared = new Map<string, Prepared>();
  /** For each of the stages, the first stretch that has not been through it. */
  readonly #nextStretches: number[] = [];

  /** `paths` are linted in this order, and not changed. */
  constructor(paths: readonly string[], checkers: Checkers, connection: Connection) {
    this.paths = paths;
    this.#checkers = checkers;
    this.#connection = connection;
    this.#sources = paths.filter(isJsPath);
    this.#indexes = new Map(this.#sources.map((path, index) => [path, index]));
    this.#lanes = Math.min(availableParallelism(), MAX_LANES, Math.ceil(this.#sources.length / FILES_WORTH_A_LANE));
  }

  /** Moves on to `path`, and gives what is prepared for it. */
  advanceTo(path: string): Prepared | undefined {
    const index = this.#indexes.get(path);
    if (index === undefined || !this.#connection.pipe) return undefined;
    for (const passed of this.#prepared.keys()) {
      if ((this.#indexes.get(passed) as number) < index) this.#prepared.delete(passed);
    }
    if (isHabitual(TYPE)) this.#runStages(Math.floor(index / FILES_PER_STRETCH), this.#connection.pipe);
    return this.#prepared.get(path);
  }

  /** Each stage begins what the next needs, one stretch before that, so that none has to wait. */
  #runStages(present: number, pipe: Pipe): void {
    const stages = [
      (share: Share) => this.#checkers.programFor(share.plan, share.lane),
      (share: Share) => this.#fetchTrees(share, pipe),
      (share: Share) => this.#prepare(share, pipe),
    ];
    for (const [index, stage] of stages.entries()) {
      const last = present + Math.max(1, this.#lanes - 1) + stages.length - 1 - index;
      const first = Math.max(this.#nextStretches[index] ?? 0, present + 1);
      for (let stretch = first; stretch <= last; stretch++) this.#sharesOf(stretch).forEach(stage);
      this.#nextStretches[index] = last + 1;
    }
  }

  #sharesOf(stretch: number): Share[] {
    const members = this.#sources.slice(stretch * FILES_PER_STRETCH, (stretch + 1) * FILES_PER_STRETCH);
    return [...groupBy(members, (path) => this.#checkers.planFor(path))]
      .map(([plan, paths]) => ({
        plan,
        lane: plan.rootFiles.size < FILES_WORTH_A_LANE ? 0 : stretch % this.#lanes,
        paths: paths.filter((path) => plan.rootFiles.has(asCompilerSpells(path))),
      }))
      .filter(({ paths }) => paths.length >= FILES_WORTH_A_PROGRAM)
      .slice(0, PLANS_PER_STRETCH);
  }

  #fetchTrees({ plan, lane, paths }: Share, pipe: Pipe): void {
    const { program } = this.#checkers.programFor(plan, lane).project;
    for (const path of paths) pipe.anticipate(program.getSourceFile.gen(path));
  }

  #prepare({ plan, lane, paths }: Share, pipe: Pipe): void {
    const { api } = this.#connection;
    const program = this.#checkers.programFor(plan, lane);
    program.dismissGuest();
    const { project } = program;
    const inquiry = Inquiry.of(project, api);
    const files = new Map<string, FileInquiry>();
    for (const path of paths) {
      const sourceFile = project.program.getSourceFile(path);
      if (sourceFile) files.set(path, new FileInquiry(inquiry, sourceFile));
    }
    const sourceFiles = Array.from(files.values(), ({ sourceFile }) => sourceFile);
    this.#checkers.blindnessOf(plan).resolveImports(sourceFiles, project, api);
    const wait = giveHeadStart(inquiry, [...files.values()], pipe);
    for (const [path, file] of files) this.#prepared.set(path, { lane, file, wait });
  }
}
