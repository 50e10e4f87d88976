import { type Comment, contains, type Range } from "ecotone";
import type { JsFile } from "ecotone/js";
import { holdsLooseEnd, isAnchored, lineDirectivesOn, reachOf } from "../../../shared/directive-comments.js";
import { leadingBreaks, trailEnd } from "./trivia.js";

/** The comments above a statement, parted into those that stay where they are and those that move with it. */
export interface Lead {
  /** Where the statement starts, with the comments that move with it. */
  readonly start: number;
  /** The last comment that stays is the file's header, has a blank line below it, or is a directive for its place. */
  readonly stays: "header" | "detached" | "anchored" | undefined;
}

/** Before a statement there is nothing, only a shebang or directives such as `"use client"`, or other code. */
export type Position = "opensFile" | "followsPrologue" | "followsCode";

const LICENCE =
  /^!|\bcopyright\b|©|\(c\) \d{4}|SPDX-|\blicen[cs]e(?::|d (?:under|to)\b)|\b(?:MIT|ISC|BSD|Apache|Public) licen[cs]e/i;
const FILE_TAG =
  /@(?:license|preserve|file|fileoverview|module|packageDocumentation|generated|(?:no)?format|(?:no)?prettier)(?![\w/-])/;
const ESLINT_SETTING = /^\s*(?:eslint|globals?)\s/;

/** Reads `gap`, the whitespace and comments before a statement. */
export function readLead(file: JsFile, gap: Range, position: Position): Lead {
  const comments = gap.end - gap.start < 4 ? [] : file.commentsIn(gap);
  const detached = comments.findLastIndex(({ end }) => leadingBreaks(file.text, { start: end, end: gap.end }) > 1);
  const anchored = comments.findLastIndex((comment) => isAnchored(file, comment));
  const attached = comments.slice(detached + 1);
  const isForLine = (comment: Comment): boolean => reachOf(file, comment)?.endsWith("Line") === true;
  const isAboutFile = (comment: Comment): boolean =>
    reachOf(file, comment) === "file" || (!isForLine(comment) && readsAsHeader(comment));
  const hasHeader =
    (position === "opensFile" && detached === -1) || (position !== "followsCode" && attached.some(isAboutFile));

  const lastStaying = Math.max(detached, anchored, hasHeader ? comments.findLastIndex(isAboutFile) : -1);
  const rest = comments.slice(lastStaying + 1);
  const firstMoving = hasHeader ? rest.find(isForLine) : rest[0];
  const start = firstMoving?.start ?? gap.end;
  if (firstMoving === comments[0]) return { start, stays: undefined };
  if (hasHeader) return { start, stays: "header" };
  return { start, stays: anchored > detached ? "anchored" : "detached" };
}

/** Whether the comment means the whole file when it stands at the top. */
function readsAsHeader({ type, value }: Comment): boolean {
  return LICENCE.test(value) || FILE_TAG.test(value) || (type === "Block" && ESLINT_SETTING.test(value));
}

/** Whether moving the statement would part a directive from the code that it is for. */
export function isHeldByDirective(file: JsFile, statement: Range, lead: Lead): boolean {
  if (file.comments.length === 0) return false;
  const moving = { start: lead.start, end: trailEnd(file.text, statement.end) };
  const sharesLine = /\S/.test(file.text.charAt(moving.end));
  return (
    lineDirectivesOn(file, statement).some((directive) => sharesLine || !contains(moving, directive)) ||
    holdsLooseEnd(file, statement) ||
    file
      .commentsIn({ start: statement.end, end: moving.end })
      .some((comment) => (reachOf(file, comment) ?? "ownLine") !== "ownLine")
  );
}

/** Whether a directive applies to a line of the statement. Merged with another, it would cover more, or nothing. */
export function hasDirective(file: JsFile, statement: Range): boolean {
  return (
    lineDirectivesOn(file, statement).length > 0 ||
    file.commentsIn(statement).some((comment) => reachOf(file, comment) !== undefined)
  );
}

const SUPPRESSES_SORTING = /-ignore(?:-start)?\s(?:[^:]*\s)?assist(?:\/source(?:\/organizeImports)?)?[\s:]/;

/** Where the first comment in `range` that suppresses this assist starts, or else the end of the range. */
export function nextSuppression(file: JsFile, range: Range): number {
  return file.commentsIn(range).find(({ value }) => SUPPRESSES_SORTING.test(value))?.start ?? range.end;
}
