import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { structuredPatch } from "diff";
import { filesUnder, readIfPresent } from "../../scaffold/project/folders.js";
import { CARRIAGE_RETURN_SIGN } from "./text.js";

export type Comparison =
  { readonly status: "matched" | "written" | "missing" } | { readonly status: "mismatched"; readonly diff: string };

export interface WritePolicy {
  /** Whether a snapshot that does not exist yet is written. */
  readonly writesMissing: boolean;
  /** Whether `.snap.new` is kept in step. */
  readonly writesPending: boolean;
}

const PENDING = ".new";

export function snapshotPathOf(input: string): string {
  return `${input}.snap`;
}

/**
 * Whether Git gave `input` its carriage returns on checkout. A snapshot is written without any, and shows those that its
 * input had as a sign.
 */
export function hasGainedCarriageReturns(input: string): boolean {
  const snapshot = readIfPresent(snapshotPathOf(input)) ?? "";
  return snapshot.includes("\r\n") && !snapshot.includes(CARRIAGE_RETURN_SIGN);
}

/** Compares `received` with the snapshot beside `input`. An accepted snapshot is never overwritten. */
export async function compareSnapshot(input: string, received: string, policy: WritePolicy): Promise<Comparison> {
  const file = snapshotPathOf(input);
  const stored = readIfPresent(file);
  const content = stored?.replaceAll("\r\n", "\n");
  if (policy.writesPending) rmSync(file + PENDING, { force: true });

  const { SnapshotState } = await import("@vitest/snapshot");
  const { NodeSnapshotEnvironment } = await import("@vitest/snapshot/environment");
  const state = await SnapshotState.create(input, {
    updateSnapshot: policy.writesMissing ? "new" : "none",
    snapshotEnvironment: new NodeSnapshotEnvironment(),
  });
  const test = { testId: input, testName: input, isInline: false };
  const { pass, expected = "" } = state.match({ ...test, received, rawSnapshot: { file, content } });
  if (content === undefined) return { status: (await state.save()).saved ? "written" : "missing" };
  if (pass) return { status: "matched" };
  if (policy.writesPending)
    writeFileSync(file + PENDING, stored === content ? received : received.replaceAll("\n", "\r\n"));
  return { status: "mismatched", diff: diffOf(expected, received) };
}

/** The `.snap.new` files under `folder`. */
export function pendingSnapshots(folder: string): string[] {
  return filesUnder(folder).filter((path) => path.endsWith(`.snap${PENDING}`));
}

/** The snapshots under `folder` whose input is gone. */
export function orphanedSnapshots(folder: string): string[] {
  return filesUnder(folder).filter((path) => !existsSync(path.replace(/\.snap(?:\.new)?$/, "")));
}

export function pendingDiff(pending: string): string {
  return diffOf(readIfPresent(acceptedPathOf(pending)) ?? "", readFileSync(pending, "utf8"));
}

export function acceptSnapshot(pending: string): void {
  renameSync(pending, acceptedPathOf(pending));
}

export function discardSnapshot(path: string): void {
  rmSync(path);
}

function acceptedPathOf(pending: string): string {
  return pending.slice(0, -PENDING.length);
}

function diffOf(before: string, after: string): string {
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: 2, stripTrailingCr: true });
  return hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart} @@`, ...lines]).join("\n");
}
