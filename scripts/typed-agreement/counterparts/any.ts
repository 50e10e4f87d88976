import type { Counterpart, Fault } from "./counterpart.js";

const ANY_PARAMETERS: Fault = [/([(,]\s*\w+\??): (?:[A-Z]\w*|string|number)(?=[,)])/g, "$1: any"];
const ANY_TYPE_ARGUMENTS: Fault = [/\b(new (?:Set|Array)|Promise)<\w+>/g, "$1<any>"];
const ANY_ARRAYS: Fault = [/\b(const \w+): \w+\[\] =/g, "$1: any[] ="];

export const ABOUT_ANY: readonly Counterpart[] = [
  {
    rule: "noUnsafeArgument",
    theirs: "no-unsafe-argument",
    faults: [ANY_PARAMETERS, ANY_TYPE_ARGUMENTS, ANY_ARRAYS],
  },
  {
    rule: "noUnsafeAssignment",
    theirs: "no-unsafe-assignment",
    faults: [ANY_PARAMETERS, ANY_ARRAYS, [/= new Map\(\)/g, "= new Map<any, any>()"]],
  },
  {
    rule: "noUnsafeCall",
    theirs: "no-unsafe-call",
    faults: [ANY_PARAMETERS, [/(\w\??): \(\) => void(?=[,;)\n])/g, "$1: Function"]],
  },
  {
    rule: "noUnsafeMemberAccess",
    theirs: "no-unsafe-member-access",
    faults: [ANY_PARAMETERS, [/\blet (i|j|index) = 0/g, "let $1: any = 0"]],
  },
  {
    rule: "noUnsafeReturn",
    theirs: "no-unsafe-return",
    faults: [ANY_PARAMETERS, ANY_TYPE_ARGUMENTS, ANY_ARRAYS],
  },
  {
    rule: "noUselessTypeAssertion",
    theirs: "no-unnecessary-type-assertion",
    faults: [
      [/(?<=[( ])(?!this|super|import|new)([a-z]\w*)\.(?=(?:length|id|name|value|push|map|type)\b)/g, "$1!."],
      [/(\.\w+\((?:\w+, )?[a-z]\w*)\)(?=;?$)/gm, "$1!)"],
      [/(\.(?:toBe|toEqual|push|set)\([\w.'"]+)\)/g, "$1 as string)"],
      [/^(\s*(?:return|const \w+ =) [\w.]+(?:\([\w., ]*\))?)(;?)$/gm, "$1 as string$2"],
      [/\b(const \w+: ([A-Z]\w*) = [\w.]+(?:\([\w., ]*\))?)(;?)$/gm, "$1 as $2$3"],
    ],
  },
  {
    rule: "noDuplicateTypeConstituents",
    theirs: "no-duplicate-type-constituents",
    faults: [
      [/(: |= )(\w+) \| (\w+)(?=[,;)\n])/g, "$1$2 | $3 | $2"],
      [/(: |= )([A-Z]\w*) & /g, "$1$2 & $2 & "],
      [/(\w\?: \w+)(?=[,)])/g, "$1 | undefined"],
      [/: string\[\](?=[,;)\n])/g, ": string[] | Array<string>"],
    ],
  },
  {
    rule: "noRedundantTypeConstituents",
    theirs: "no-redundant-type-constituents",
    faults: [
      [/(\w\??: string)(?=[,;)\n])/g, '$1 | "auto"'],
      [/(\w\??: boolean)(?=[,;)\n])/g, "$1 | true"],
      [/(\w\??: number)(?=[,;)\n])/g, "$1 & 1"],
      [/(\w\??: (?:any|unknown))(?=[,;)\n])/g, "$1 | null"],
      [/([(,]\s*\w+: [A-Z]\w*[a-z])(?=[,)])/g, "$1 | string"],
      [/(\): (?:void|string))(?= \{)/g, "$1 | never"],
    ],
  },
];
