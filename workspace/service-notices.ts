import { groupBy } from "../analyzer/grouping.js";
import type { Notice } from "../analyzer/host.js";
import type { Problem } from "./problem.js";

const MAX_MESSAGES = 4;

/** Notices that have the same remedy are told as one, since a missing install would otherwise give hundreds. */
export function joinNotices(notices: Iterable<Notice>): Problem[] {
  const byHelp = [...groupBy([...notices], ({ help }) => help)].sort(([left], [right]) => (left < right ? -1 : 1));
  return byHelp.map(([help, members]) => {
    const messages = members.map(({ message }) => message).sort();
    const shown = messages.length > MAX_MESSAGES ? messages.slice(0, MAX_MESSAGES - 1) : messages;
    const rest = messages.length > shown.length ? [`There are ${messages.length - shown.length} more like these.`] : [];
    return { category: "deserialize", severity: "info", message: [...shown, ...rest].join(" "), help };
  });
}
