import type { SourceFile } from "typescript/ast";
import type { API, Project } from "typescript/sync";
import type { Notice, SharedHost, SharedService, SharedValue } from "../../../analyzer/host.js";
import { tsconfigChain } from "../tsconfig.js";
import { connect } from "./compiler.js";
import { Blindness } from "./project/blindness.js";
import { LiveProgram } from "./project/live-program.js";
import { type Plan, Plans } from "./project/plans.js";

/** A file as the checker has it. */
export interface CheckedFile {
  readonly api: API;
  readonly project: Project;
  readonly sourceFile: SourceFile;
  /** What keeps the checker from knowing its types. */
  readonly notices: readonly Notice[];
}

export const programs: SharedService<Programs> = {
  name: "types",
  spansFiles: true,
  start: (host) => new Programs(host),
};

interface Running {
  readonly program: LiveProgram;
  readonly blindness: Blindness;
}

/** A run goes through the files in order, and so seldom comes back to a program. An editor moves between a few. */
const MAX_RUNNING = 6;
export const BUNDLED_LIBRARY = /\/@typescript\/[^/]+\/lib\/[^/]+$/;

/** The compiler's programs for one project. */
class Programs implements SharedValue {
  readonly #host: SharedHost;
  readonly #connection: ReturnType<typeof connect>;
  readonly #plans: Plans;
  /** The one that was used last comes last. */
  readonly #running = new Map<Plan, Running>();
  readonly #observed = new Set<Plan>();

  constructor(host: SharedHost) {
    this.#host = host;
    this.#connection = connect(process.cwd());
    this.#plans = new Plans(host, this.#connection.api);
  }

  /** The file at `path` with this text, whatever is on disk. */
  open(path: string, text: string): CheckedFile {
    const plan = this.#plans.for(path);
    const { program, blindness } = this.#run(plan);
    if (!this.#observed.has(plan)) this.#host.assume(path);
    this.#observed.add(plan);

    const sourceFile = program.open(path, text);
    if (!sourceFile) throw new Error(`TypeScript did not load ${path}.`);
    const notices = blindness.in(sourceFile, program.project);
    return { api: this.#connection.api, project: program.project, sourceFile, notices };
  }

  planFor(path: string): Plan {
    return this.#plans.for(path);
  }

  /** A plan's program as the disk has it, with one more file if there is a guest. */
  inspect(plan: Plan, guest?: { path: string; text: string }): Pick<CheckedFile, "project" | "notices"> {
    const { program, blindness } = this.#run(plan);
    if (guest) program.open(guest.path, guest.text);
    else program.dismissGuest();
    return { project: program.project, notices: blindness.ofProgram };
  }

  update(path: string): void {
    for (const { program } of this.#running.values()) program.update(path);
  }

  /** What the program around `path` consists of. Reading its files through the host makes them dependencies too. */
  answer(path: string): string {
    const plan = this.#plans.for(path);
    const { program } = this.#run(plan);
    program.catchUp();
    const names = program.project.program.getSourceFileNames().filter((name) => !BUNDLED_LIBRARY.test(name));
    for (const name of names) this.#host.readFile(name);
    for (const tsconfig of plan.tsconfig ? [plan.tsconfig, ...plan.referenced] : [])
      tsconfigChain(tsconfig.path, (each) => this.#host.readFile(each));
    return JSON.stringify([names, [...plan.rootFiles], plan.overrides]);
  }

  stop(): void {
    this.#connection.release(() => {
      for (const { program } of this.#running.values()) program.dispose();
    });
  }

  #run(plan: Plan): Running {
    const running = this.#running.get(plan) ?? this.#start(plan);
    this.#running.delete(plan);
    this.#running.set(plan, running);
    for (const [oldest, { program }] of this.#running) {
      if (this.#running.size <= MAX_RUNNING) break;
      this.#running.delete(oldest);
      program.dispose();
    }
    return running;
  }

  #start(plan: Plan): Running {
    const program = new LiveProgram(plan, this.#host, this.#connection.api);
    return { program, blindness: new Blindness(plan, program, this.#host) };
  }
}
