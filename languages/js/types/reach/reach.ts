import type { Host, Notebook, SharedHost, SharedService, SharedValue } from "../../../../analyzer/host.js";
import { type CheckedFile, programs } from "../programs.js";
import type { Plan } from "../project/plans.js";
import { asCompilerSpells } from "../project/tsconfigs.js";
import { type Makeup, type PackedMakeup, packMakeup, Survey, unpackMakeup } from "./survey.js";
import { Surveyor, type Visit } from "./surveyor.js";

/** The file as the checker has it. `host` is that of its analysis, and learns what its types rest on. */
export function openChecked(host: Host, path: string, text: string, isScript: boolean): CheckedFile {
  // This goes first, since it may bring the program up to date, which ends what was opened before.
  host.dependOn(typeReach, isScript ? host.share(typeReach).questionAbout(path, text) : path);
  const checked = host.share(programs).open(path, text);
  for (const notice of checked.notices) host.notify(notice);
  return checked;
}

/** Answers a path with a hash of all that the types in that file can depend on. */
export const typeReach: SharedService<Reach> = {
  name: "reach",
  spansFiles: true,
  start: (host) => new Reach(host),
};

class Reach implements SharedValue {
  readonly #host: SharedHost;
  /** By the name of the plan, or else of its guest. `undefined` where the notebook's is out of date. */
  readonly #surveys = new Map<string, Survey | undefined>();
  #surveyor: Surveyor | undefined;
  #lastScript: { readonly question: string; readonly text: string } | undefined;

  constructor(host: SharedHost) {
    this.#host = host;
  }

  /** A script is not on disk, so only its own analysis can have it surveyed. A later run has the notebook alone. */
  questionAbout(path: string, text: string): string {
    const question = `${path}\0${this.#host.notebook?.hashOf(text)}`;
    this.#lastScript = { question, text };
    return question;
  }

  answer(question: string): string {
    const [path = ""] = question.split("\0");
    const isOnDisk = path === question;
    const name = isOnDisk ? this.#notebook.about(path, "program", () => this.#surveyNameOf(path)) : question;
    const survey = this.#recalled(name) ?? this.#surveyAround(path, name, isOnDisk);
    return survey?.reachOf(asCompilerSpells(path)) ?? "";
  }

  update(): void {
    this.#surveys.clear();
  }

  stop(): void {
    this.#surveyor?.stop();
  }

  #recalled(name: string): Survey | undefined {
    if (!this.#surveys.has(name)) {
      const makeup = this.#noted(name);
      const base = makeup?.guest && this.#recalled(makeup.guest.base.name);
      const holds = makeup && makeup.guest?.base.id === base?.id && this.#fieldwork.confirms(makeup);
      this.#surveys.set(name, holds ? new Survey(makeup, base, this.#notebook) : undefined);
    }
    return this.#surveys.get(name);
  }

  #surveyNameOf(path: string): string {
    const plan = this.#host.share(programs).planFor(path);
    return plan.rootFiles.has(asCompilerSpells(path)) ? plan.name : `guest ${path}`;
  }

  #surveyAround(path: string, name: string, isOnDisk: boolean): Survey | undefined {
    const script = name === this.#lastScript?.question ? this.#lastScript.text : undefined;
    const text = isOnDisk ? this.#host.readFile(path) : script;
    if (text === undefined) return undefined;
    const plan = this.#host.share(programs).planFor(path);
    const base = this.#recalled(plan.name) ?? this.#survey(plan.name, plan);
    return name === plan.name ? base : this.#survey(name, plan, { path, text, isOnDisk, base });
  }

  #survey(name: string, plan: Plan, visit?: Visit): Survey {
    const makeup = this.#fieldwork.survey(plan, this.#noted(name), visit);
    this.#notebook.keep(name, "survey", packMakeup(makeup));
    const survey = new Survey(makeup, visit?.base, this.#notebook);
    this.#surveys.set(name, survey);
    return survey;
  }

  #noted(name: string): Makeup | undefined {
    const note = this.#notebook.recall<PackedMakeup>(name, "survey");
    return note && unpackMakeup(note);
  }

  get #fieldwork(): Surveyor {
    this.#surveyor ??= new Surveyor(this.#host, this.#notebook);
    return this.#surveyor;
  }

  get #notebook(): Notebook {
    if (!this.#host.notebook) throw new Error("Only a run with a cache asks what types rest on.");
    return this.#host.notebook;
  }
}
