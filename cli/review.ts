import { displayPath } from "../report/terminal.js";
import { acceptSnapshot, discardSnapshot, pendingDiff } from "../testing/snapshots/store.js";
import { colorDiff, palette } from "./colors.js";

type Verdict = "accepted" | "rejected" | "skipped";

const CONTROL_C = "\u0003";
const CONTROL_D = "\u0004";
const KEYS: Readonly<Record<string, Verdict | "quit">> = {
  a: "accepted",
  r: "rejected",
  s: "skipped",
  q: "quit",
  [CONTROL_C]: "quit",
  [CONTROL_D]: "quit",
};
const LEGEND = ["accept", "reject", "skip", "quit"]
  .map((word) => `${palette.bold(word.charAt(0))} ${word}`)
  .join("   ");

/** Shows each pending snapshot's diff and acts on one key. The end of the input quits. */
export async function review(pending: readonly string[]): Promise<void> {
  if (pending.length === 0) return console.log("There is no snapshot to review.");
  const counts: Record<Verdict, number> = { accepted: 0, rejected: 0, skipped: 0 };
  const verdicts = readVerdicts();
  try {
    for (const [index, path] of pending.entries()) {
      console.log(`\n${palette.bold(displayPath(path))} (${index + 1} of ${pending.length})\n`);
      console.log(`${colorDiff(pendingDiff(path))}\n\n${LEGEND}`);
      const { value: verdict } = await verdicts.next();
      if (!verdict) break;
      if (verdict === "accepted") acceptSnapshot(path);
      if (verdict === "rejected") discardSnapshot(path);
      counts[verdict]++;
    }
  } finally {
    await verdicts.return(undefined);
  }
  const left = pending.length - counts.accepted - counts.rejected;
  console.log(`\n${counts.accepted} accepted, ${counts.rejected} rejected, ${left} left to review.`);
}

async function* readVerdicts(): AsyncGenerator<Verdict, undefined> {
  const { stdin } = process;
  if (stdin.isTTY) stdin.setRawMode(true);
  try {
    for await (const chunk of stdin.setEncoding("utf8").iterator({ destroyOnReturn: false })) {
      // A function key sends an escape sequence that may end in one of these letters.
      for (const key of chunk.startsWith("\u001b") ? "" : chunk) {
        const verdict = KEYS[key];
        if (verdict === "quit") return;
        if (verdict) yield verdict;
      }
    }
  } finally {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.destroy();
  }
}
