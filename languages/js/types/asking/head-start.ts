import type { APIRequest } from "typescript/proto";
import type { Type } from "typescript/sync";
import type { Pipe } from "../pipe.js";
import type { FileInquiry } from "./file-inquiry.js";
import type { Inquiry } from "./inquiry.js";
import { TYPE, typesAt } from "./questions.js";

/**
 * Sets one checker to work on the types that rules are likely to want in these files. The function that it returns waits
 * for them. It is one request, so that the checker goes through the files in the same order in every run.
 */
export function giveHeadStart(inquiry: Inquiry, files: readonly FileInquiry[], pipe: Pipe): () => void {
  const batches = files.map((file) => ({ file, batch: file.ledgerOf(TYPE).takeLikely() }));
  const handles = batches.flatMap(({ file, batch }) => Array.from(batch.keys(), (row) => file.tree.handleOf(row)));
  const steps = typesAt(handles, inquiry.checker);
  const wait = pipe.begin(steps.next().value as APIRequest);
  let isDone = false;
  return () => {
    if (isDone) return;
    isDone = true;
    try {
      const types = steps.next(wait()).value as Type[];
      for (const { file, batch } of batches)
        inquiry.enter(TYPE, file.ledgerOf(TYPE), batch, types.splice(0, batch.size));
    } catch {
      // They were guesses. If a rule asks what the checker failed on, it meets the failure itself.
    }
  };
}
