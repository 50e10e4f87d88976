import type { Note, Notebook } from "../../../../analyzer/host.js";
import { Components } from "../../modules/components.js";

/** What one file is in a program. */
export interface Member {
  /** A hash of the `Outline` that the rest was worked out from. */
  readonly outline: string;
  readonly format: string;
  /** Where its imports and references lead, which may be outside the program, or empty for nowhere. */
  readonly targets: readonly string[];
}

/** What a program is made of. */
export interface Makeup {
  /** With a guest, only those that it brings in. */
  readonly members: ReadonlyMap<string, Member>;
  /** The members that every file sees, whether or not it imports them. */
  readonly globals: readonly string[];
  /** A hash of what else bears on every file: the options, the libraries, the order of the globals, the notices. */
  readonly setup: string;
  /** For a program that has one file more than its plan. */
  readonly guest?: Guest | undefined;
}

interface Guest {
  readonly path: string;
  /** A hash of its text, if it is the script of a component, and so not on disk. */
  readonly version: string | undefined;
  /** The survey of the plan alone. */
  readonly base: { readonly name: string; readonly id: string };
}

/** Numbers stand for the note's paths, which begin with those of the members. */
export interface PackedMakeup extends Pick<Makeup, "setup" | "guest"> {
  readonly members: readonly (readonly [outline: string, format: string, ...targets: number[]])[];
  readonly globals: readonly number[];
}

/** The files of a program and the links between them, from which follows what each of them can see. */
export class Survey {
  readonly makeup: Makeup;
  readonly #notebook: Notebook;
  readonly #base: Survey | undefined;
  readonly #components: Components;
  /** For each member, a hash of all that it leads to. Those in a cycle have the same. */
  readonly #hashes = new Map<string, string>();
  #common: string | undefined;
  #id: string | undefined;

  constructor(makeup: Makeup, base: Survey | undefined, notebook: Notebook) {
    this.makeup = makeup;
    this.#base = base;
    this.#notebook = notebook;
    const { members } = makeup;
    this.#components = new Components(
      (path) => (members.get(path) as Member).targets.filter((target) => members.has(target)),
      (cycle) => this.#hashTogether(cycle),
    );
  }

  /** What the survey of a guest takes for granted: the files that are there without it, and their setup. */
  get id(): string {
    this.#id ??= this.#notebook.hashOf([this.makeup.setup, ...[...this.makeup.members.keys()].sort()].join("\0"));
    return this.#id;
  }

  /** A hash of all that the types in the file at `path` can depend on. */
  reachOf(path: string): string {
    if (!this.makeup.members.has(path) && !this.#base?.makeup.members.has(path)) {
      throw new Error(`${path} is not in its program.`);
    }
    return `${this.#commonHash()} ${this.#hashOf(path)}`;
  }

  #commonHash(): string {
    const { setup, globals } = this.makeup;
    const inherited = this.#base ? this.#base.#commonHash() : "";
    this.#common ??= this.#notebook.hashOf([setup, inherited, ...globals.map((path) => this.#hashOf(path))].join());
    return this.#common;
  }

  #hashOf(path: string): string | undefined {
    if (!this.makeup.members.has(path)) return this.#base ? this.#base.#hashOf(path) : undefined;
    this.#components.of(path);
    return this.#hashes.get(path);
  }

  #hashTogether(cycle: readonly string[]): void {
    const { members, guest } = this.makeup;
    const parts = cycle.map((path) => {
      const { format, targets } = members.get(path) as Member;
      const version = (path === guest?.path && guest.version) || this.#notebook.versionOf(path);
      // The members of the cycle have no hash yet, and need none.
      const behind = targets.map((target) => (members.has(target) ? this.#hashes.get(target) : this.#hashOf(target)));
      return [path, version, format, ...targets, ...behind].join("\0");
    });
    const hash = this.#notebook.hashOf(parts.join("\n"));
    for (const path of cycle) this.#hashes.set(path, hash);
  }
}

export function packMakeup({ members, globals, ...rest }: Makeup): Note<PackedMakeup> {
  const indexes = new Map(Array.from(members.keys(), (path, index) => [path, index]));
  const indexOf = (path: string): number => indexes.get(path) ?? indexes.set(path, indexes.size).size - 1;
  const data: PackedMakeup = {
    ...rest,
    members: Array.from(members.values(), ({ outline, format, targets }) => [outline, format, ...targets.map(indexOf)]),
    globals: globals.map(indexOf),
  };
  return { data, paths: [...indexes.keys()] };
}

export function unpackMakeup({ data, paths = [] }: Note<PackedMakeup>): Makeup {
  const pathAt = (index: number): string => paths[index] as string;
  const members = data.members.map(([outline, format, ...targets], index): [string, Member] => [
    pathAt(index),
    { outline, format, targets: targets.map(pathAt) },
  ]);
  return { ...data, members: new Map(members), globals: data.globals.map(pathAt) };
}
