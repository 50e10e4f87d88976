import type { Diagnostic } from "ecotone";
import { type Mismatch, nameOf } from "./problems.js";

/** The diagnostic for a mismatch, apart from its place. */
export function describeMismatch(mismatch: Mismatch): Omit<Diagnostic, "at"> {
  switch (mismatch.kind) {
    case "missing":
      return {
        message: `This hook uses \`${mismatch.name}\`, but does not list it as a dependency.`,
        why: "When it changes, the hook keeps working with the old value.",
        help: "Add it to the list.",
        details: [{ at: mismatch.capture.node, message: "It is used here." }],
        instance: mismatch.name,
      };
    case "tooSpecific":
      return {
        message: `This hook lists \`${nameOf(mismatch.dependency)}\`, but uses all of \`${nameOf(mismatch.capture.node)}\`.`,
        why: "A change to any other part of it goes unnoticed.",
        help: "List the whole value, or use only the listed part.",
        details: [{ at: mismatch.capture.node, message: "It is used here." }],
        instance: nameOf(mismatch.dependency),
      };
    case "recreated":
      return {
        message: `The dependency \`${nameOf(mismatch.dependency)}\` is created anew on every render.`,
        why: "It never equals its last value, so the hook runs every time.",
        help: "Move it into the hook or out of the component, or wrap it in `useMemo` or `useCallback`.",

        instance: nameOf(mismatch.dependency),
      };
    default: {
      const names = mismatch.dependencies.map(nameOf);
      const shown = names.map((name) => `\`${name}\``).join(", ");
      const isRepeated = mismatch.kind === "repeated";
      return {
        message: isRepeated ? `This hook lists ${shown} more than once.` : `This hook does not need to list ${shown}.`,
        why: isRepeated
          ? "Once is enough."
          : "The list is for values that the callback reads, and that can change between renders.",
        help: "Shorten the list, or write the callback in place so that what it reads can be seen.",
        details: mismatch.dependencies.map((at) => ({ at, message: "It is listed here." })),
        instance: names,
      };
    }
  }
}
