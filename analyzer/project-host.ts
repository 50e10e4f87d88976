import type { Host, Notebook, Notice, SharedService, SharedValue } from "./host.js";
import type { Profiler } from "./profiler.js";

/** Told of everything that shared services learn from outside. */
export interface Observer {
  fileRead(path: string, text: string | undefined): void;
  assumed?(service: string, question: string, answer: string): void;
  /** The services have been told that the file has changed. */
  forgot?(path: string): void;
}

/** A project's files, each read once, and the services that they share. It does no I/O but through `read`. */
export class ProjectHost implements Host {
  readonly root: string;
  readonly observers = new Set<Observer>();
  /** For the services that start from now on. */
  notebook: Notebook | undefined;
  profiler: Profiler | undefined;
  /** See `SharedHost.upcoming`. */
  upcoming: readonly string[] = [];
  /** See `SharedHost.run`. */
  run: readonly string[] = [];
  /** What the shared services have had to say, by its message. */
  readonly notices = new Map<string, Notice>();
  readonly #read: (path: string) => string | undefined;
  readonly #texts = new Map<string, string | undefined>();
  readonly #unsaved = new Map<string, string>();
  readonly #shared = new Map<SharedService<SharedValue>, SharedValue>();

  constructor(root: string, read: (path: string) => string | undefined) {
    this.root = root;
    this.#read = read;
  }

  readFile(path: string): string | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, this.#unsaved.get(path) ?? this.#read(path));
    return this.#texts.get(path);
  }

  share<Value extends SharedValue>(service: SharedService<Value>): Value {
    const known = this.#shared.get(service);
    if (known) return known as Value;
    const value: Value = service.start({
      root: this.root,
      unsaved: this.#unsaved,
      notebook: this.notebook,
      upcoming: () => this.upcoming,
      run: () => this.run,
      share: (other) => this.share(other),
      dependOn: () => this.dependOn(),
      notify: (notice) => this.notify(notice),
      readFile: (path) => {
        const text = this.#unsaved.get(path) ?? this.#read(path);
        for (const observer of this.observers) observer.fileRead(path, text);
        return text;
      },
      assume: (question) => {
        for (const observer of this.observers) observer.assumed?.(service.name, question, value.answer(question));
      },
    });
    this.#shared.set(service, value);
    return value;
  }

  /** Only a host that tracks one file's analysis has any use for it. */
  dependOn(): void {}

  notify(notice: Notice): void {
    this.notices.set(notice.message, notice);
  }

  /** Lets `text` stand in for what is on disk; `undefined` ends that. */
  setUnsaved(path: string, text: string | undefined): void {
    if (text === undefined) this.#unsaved.delete(path);
    else this.#unsaved.set(path, text);
    this.forget(path);
  }

  /** For a source file whose text has changed. When files came or went, or a manifest changed, `reset` instead. */
  forget(path: string): void {
    this.#texts.delete(path);
    for (const observer of this.observers) observer.forgot?.(path);
    for (const value of this.#shared.values()) value.update(path);
  }

  /** Reads each file again when a rule next asks for it. The shared services keep what they know. */
  forgetTexts(): void {
    this.#texts.clear();
  }

  /** Forgets everything that was read, and stops the shared services. They start again when they are next asked. */
  reset(): void {
    this.#texts.clear();
    for (const value of this.#shared.values()) value.stop?.();
    this.#shared.clear();
    this.notices.clear();
  }
}
