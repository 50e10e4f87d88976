import type { Project } from "typescript/sync";
import type { Notice, SharedHost, SharedService, SharedValue } from "../../../analyzer/host.js";
import { tsconfigChain } from "../tsconfig.js";
import { FileInquiry } from "./asking/file-inquiry.js";
import { Inquiry } from "./asking/inquiry.js";
import { type Connection, connect } from "./compiler.js";
import { Blindness } from "./project/blindness.js";
import { LiveProgram } from "./project/live-program.js";
import { LookAhead } from "./project/look-ahead.js";
import { type Plan, Plans } from "./project/plans.js";

/** A file as the checker has it. */
export interface CheckedFile {
  readonly project: Project;
  readonly file: FileInquiry;
  /** What keeps the checker from knowing its types. */
  readonly notices: readonly Notice[];
}

export const programs: SharedService<Programs> = {
  name: "types",
  spansFiles: true,
  start: (host) => new Programs(host),
};

interface Running {
  /** Several programs of one plan share their files, and each has a checker that can work beside the others. */
  readonly lanes: [LiveProgram, ...LiveProgram[]];
  blindness?: Blindness;
}

/** A run goes through the files in order, and so seldom comes back to a program. An editor moves between a few. */
const MAX_RUNNING = 6;
export const BUNDLED_LIBRARY = /\/@typescript\/[^/]+\/lib\/[^/]+$/;

/** The compiler's programs for one project. */
class Programs implements SharedValue {
  readonly #host: SharedHost;
  readonly #connection: Connection;
  readonly #plans: Plans;
  /** The one that was used last comes last. */
  readonly #running = new Map<Plan, Running>();
  readonly #observed = new Set<Plan>();
  #lookAhead: LookAhead | undefined;
  /** The process may have read the disk for another project, or before a change. */
  #isDiskNew = true;

  constructor(host: SharedHost) {
    this.#host = host;
    this.#connection = connect(host);
    this.#plans = new Plans(host, this.#connection.api);
  }

  /** The file at `path` with this text, whatever is on disk. */
  open(path: string, text: string): CheckedFile {
    // This goes first, since it may start programs, and stop others for them.
    const prepared = this.#currentLookAhead.advanceTo(path);
    const plan = this.#plans.for(path);
    if (!this.#observed.has(plan)) this.#host.assume(path);
    this.#observed.add(plan);

    const program = this.programFor(plan, prepared?.lane ?? 0);
    const sourceFile = program.open(path, text);
    if (!sourceFile) throw new Error(`TypeScript did not load ${path}.`);
    const { project } = program;
    const inquiry = Inquiry.of(project, this.#connection.api);
    const isPrepared = prepared?.file.inquiry === inquiry && prepared.file.sourceFile === sourceFile;
    if (isPrepared) prepared.wait();
    const file = isPrepared ? prepared.file : new FileInquiry(inquiry, sourceFile);
    return { project, file, notices: this.blindnessOf(plan).in(sourceFile, project, this.#connection.api) };
  }

  programFor(plan: Plan, lane: number): LiveProgram {
    const { lanes } = this.#run(plan);
    while (lanes.length <= lane) lanes.push(this.#start(plan));
    return lanes[lane] as LiveProgram;
  }

  blindnessOf(plan: Plan): Blindness {
    const running = this.#run(plan);
    running.blindness ??= new Blindness(plan, running.lanes[0], this.#host);
    return running.blindness;
  }

  planFor(path: string): Plan {
    return this.#plans.for(path);
  }

  /** A plan's program as the disk has it, with one more file if there is a guest. */
  inspect(plan: Plan, guest?: { path: string; text: string }): Pick<CheckedFile, "project" | "notices"> {
    const program = this.programFor(plan, 0);
    const { ofProgram } = this.blindnessOf(plan);
    if (guest) program.open(guest.path, guest.text);
    else program.dismissGuest();
    return { project: program.project, notices: ofProgram };
  }

  update(path: string): void {
    this.#isDiskNew = true;
    for (const { lanes } of this.#running.values()) for (const program of lanes) program.update(path);
  }

  /** What the program around `path` consists of. Reading its files through the host makes them dependencies too. */
  answer(path: string): string {
    const plan = this.#plans.for(path);
    const program = this.programFor(plan, 0);
    program.catchUp();
    const names = program.project.program.getSourceFileNames().filter((name) => !BUNDLED_LIBRARY.test(name));
    for (const name of names) this.#host.readFile(name);
    for (const tsconfig of plan.tsconfig ? [plan.tsconfig, ...plan.referenced] : [])
      tsconfigChain(tsconfig.path, (each) => this.#host.readFile(each));
    return JSON.stringify([names, [...plan.rootFiles], plan.overrides]);
  }

  stop(): void {
    this.#connection.release(() => {
      for (const { lanes } of this.#running.values()) for (const program of lanes) program.dispose();
    });
  }

  get #currentLookAhead(): LookAhead {
    const paths = this.#host.upcoming();
    if (this.#lookAhead?.paths === paths) return this.#lookAhead;
    this.#connection.pipe?.forget("getSourceFile");
    this.#lookAhead = new LookAhead(paths, this, this.#connection);
    return this.#lookAhead;
  }

  #run(plan: Plan): Running {
    const running = this.#running.get(plan) ?? { lanes: [this.#start(plan)] };
    this.#running.delete(plan);
    this.#running.set(plan, running);
    for (const [oldest, { lanes }] of this.#running) {
      if (this.#running.size <= MAX_RUNNING) break;
      this.#running.delete(oldest);
      for (const program of lanes) program.dispose();
    }
    return running;
  }

  #start(plan: Plan): LiveProgram {
    const program = new LiveProgram(plan, this.#host, this.#connection, this.#isDiskNew);
    // The programs after it count on what it reads.
    if (this.#isDiskNew) program.waitUntilMade();
    this.#isDiskNew = false;
    return program;
  }
}
