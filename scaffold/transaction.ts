import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { ancestry, writeAtomically } from "../workspace/index.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Runs `work`, and takes back all of its writes if it throws or the process is interrupted. */
export async function inTransaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
  const transaction = new Transaction();
  const interrupt = (signal: NodeJS.Signals): void => {
    transaction.rollBack();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return await work(transaction);
  } catch (error) {
    transaction.rollBack();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Changes to files that can be taken back together. */
export class Transaction {
  readonly #originals = new Map<string, Buffer | undefined>();
  readonly #newFolders = new Set<string>();

  get created(): string[] {
    return [...this.#originals].flatMap(([path, original]) => (!original && existsSync(path) ? path : []));
  }

  get changed(): string[] {
    return [...this.#originals].flatMap(([path, original]) => (original ? path : []));
  }

  /** Remembers the state of a file that something else is about to write. */
  protect(path: string): void {
    if (this.#originals.has(path)) return;
    this.#originals.set(path, existsSync(path) ? readFileSync(path) : undefined);
    for (const folder of ancestry(dirname(path))) if (!existsSync(folder)) this.#newFolders.add(folder);
  }

  /** Without `content`, the file is removed. */
  write(path: string, content: Uint8Array | string | undefined): void {
    this.protect(path);
    put(path, content);
  }

  rollBack(): void {
    for (const [path, original] of this.#originals) {
      const current = existsSync(path) ? readFileSync(path) : undefined;
      // A file that could not be written needs no restoring, and would refuse that too.
      if (original ? !current?.equals(original) : current) put(path, original);
    }
    const deepestFirst = [...this.#newFolders].sort((left, right) => right.length - left.length);
    for (const folder of deepestFirst) if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}

function put(path: string, content: Uint8Array | string | undefined): void {
  if (content === undefined) {
    rmSync(path, { force: true });
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeAtomically(path, content);
}
