import type { Counterpart, Fault } from "./counterpart.js";

/** After each one-line `const`, a statement in which `$2` is its name. Constants are of all kinds of types. */
function afterConstants(statement: string): Fault {
  return [/^([ \t]*)const (\w+) = .*[\w)\]'"`];?$(?!\n\s*[-+*.?:&|<=)])/gm, `$&\n$1;${statement};`];
}

export const ABOUT_OPERANDS: readonly Counterpart[] = [
  {
    rule: "noBaseToString",
    theirs: "no-base-to-string",
    faults: [[/\bJSON\.stringify\(/g, "String("], afterConstants("$2.toString(), [$2].join()")],
  },
  {
    rule: "noUnsafePlusOperands",
    theirs: "restrict-plus-operands",
    faults: [[/\.length ([-+]) /g, " $1 "], afterConstants("$2 + 1")],
  },
  {
    rule: "noUnsafeTemplateExpression",
    theirs: "restrict-template-expressions",
    faults: [[/(\$\{\w+)\.\w+\}/g, "$1}"], afterConstants("`$${$2}`")],
  },
  { rule: "noUnsafeUnaryMinus", theirs: "no-unsafe-unary-minus", faults: [afterConstants("-$2")] },
  {
    rule: "noUnsafeEnumComparison",
    theirs: "no-unsafe-enum-comparison",
    faults: [
      [/([=!]== |case )[A-Z]\w+\.[A-Z]\w+\b(?![.(])/g, "$11"],
      [/([=!]== |case )(?:"\w+"|'\w+')/g, "$1PlantedText.One"],
      [/(\.length [=!<>]=* )\d+\b/g, "$1PlantedCount.One"],
      afterConstants("$2 === PlantedText.One"),
      [/$(?![\s\S])/g, '\nenum PlantedText { One = "one", Two = "two" }\nenum PlantedCount { One, Two }\nexport {};\n'],
    ],
  },
  { rule: "noMisusedSpread", theirs: "no-misused-spread", faults: [afterConstants("[{ ...$2 }, ...$2]")] },
  {
    rule: "useNullishCoalescing",
    theirs: "prefer-nullish-coalescing",
    faults: [[/ \?\?(=?) /g, " ||$1 "], afterConstants("[$2 ? $2 : 0, $2 === undefined ? 0 : $2]")],
  },
  {
    rule: "useStrictBooleanExpressions",
    theirs: "strict-boolean-expressions",
    faults: [[/ !==? (?:null|undefined)\b/g, ""], afterConstants("!$2")],
  },
  { rule: "noArrayDelete", theirs: "no-array-delete", faults: [afterConstants("delete $2[0]")] },
  {
    rule: "noForInArray",
    theirs: "no-for-in-array",
    faults: [[/\b(for \(const \w+) of /g, "$1 in "], afterConstants("for (const _ in $2) {}")],
  },
];
