import type { Counterpart } from "./counterpart.js";

export const ABOUT_PROMISES: readonly Counterpart[] = [
  {
    rule: "noFloatingPromises",
    theirs: "no-floating-promises",
    faults: [
      [/^(\s*)(?:await|void) (?!\()/gm, "$1"],
      [/\??\.catch\(noop\)/g, ""],
    ],
  },
  {
    rule: "noMisusedPromises",
    theirs: "no-misused-promises",
    faults: [[/\b(forEach|subscribe|setTimeout|filter|batch)\((\([\w, ]*\) =>)/g, "$1(async $2"]],
  },
  {
    rule: "useAwaitThenable",
    theirs: "await-thenable",
    faults: [[/(\basync [^\n]*\{\n\s*(?:const \w+ = |return ))(?!await|async|\()/g, "$1await "]],
  },
];
