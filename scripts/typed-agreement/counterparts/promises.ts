import type { Counterpart } from "./counterpart.js";

export const ABOUT_PROMISES: readonly Counterpart[] = [
  {
    rule: "noFloatingPromises",
    theirs: "no-floating-promises",
    options: { checkThenables: false },
    faults: [
      [/^(\s*)(?:await|void) (?!\()/gm, "$1"],
      [/\??\.catch\(noop\)/g, ""],
      [/^(\s*)return (?=[\w.]+\()/gm, "$1;"],
    ],
  },
  {
    rule: "noMisusedPromises",
    theirs: "no-misused-promises",
    options: { checksConditionals: { flagUnions: "none" } },
    faults: [
      [/\b(forEach|subscribe|setTimeout|filter|batch|some|find)\((\([\w, ]*\) =>)/g, "$1(async $2"],
      [/(= |\(!?)await /g, "$1"],
      [/(\w: |\bconst \w+ = |=\{)(\([\w, ]*\) =>)/g, "$1async $2"],
    ],
  },
  {
    rule: "useAwaitThenable",
    theirs: "await-thenable",
    faults: [
      [/(\basync [^\n]*\{\n\s*(?:const \w+ = |return ))(?!await|async|\()/g, "$1await "],
      [/^(\s*)expect\(([\w.]+)\)\.toEqual\((\[.*\])\)/gm, "$1Promise.all($3); Promise.race($2)"],
      [/^(\s*)const (\w+) = await /gm, "$1await using $2 = await "],
    ],
  },
  {
    rule: "noImpliedEval",
    theirs: "no-implied-eval",
    faults: [
      [/\bexpect\((?=[\w"'`])/g, "setTimeout("],
      [/\.(?:forEach|map|then)\((?=[\w(])/g, ".at(0), window.setInterval("],
      [/\bnew Error\(/g, "new Function("],
    ],
  },
  {
    rule: "usePromiseRejectErrors",
    theirs: "prefer-promise-reject-errors",
    faults: [
      [/\bexpect\(/g, "Promise.reject("],
      [/^(\s*)(?:throw|return) ([^\n;]*[\w)"'`]);?$/gm, "$1return new Promise((_, fail) => fail($2));"],
    ],
  },
  {
    rule: "noNonErrorThrow",
    theirs: "only-throw-error",
    faults: [
      [/\bthrow new Error\(/g, "throw ("],
      [/^(\s*)return (?=[^\s;])/gm, "$1throw "],
      [/^(\s*)expect\((?=.*\)\.to)(.*)\)\.to\w+\(.*\);?$/gm, "$1if (Date.now()) throw ($2);"],
    ],
  },
  {
    rule: "noUselessAsync",
    theirs: "require-await",
    faults: [
      [/\bawait /g, ""],
      [/^(export )?function /gm, "$1async function "],
      [/(, |= )(\([\w, ]*\) =>)/g, "$1async $2"],
    ],
  },
  {
    rule: "noUnboundMethod",
    theirs: "unbound-method",
    faults: [
      [/(\w\.\w+)\(\)/g, "$1"],
      [/(\w\.\w+)\((\w+)\)/g, "$1[$2] || [$1]"],
      [/^(\s*)([\w.]+)\.(\w+)\((?=.*\);?$)/gm, "$1{ const { $3 } = $2; } $2.$3("],
    ],
  },
  {
    rule: "useIncludes",
    theirs: "prefer-includes",
    faults: [
      [/\.(?:includes|has|startsWith)\(([^()\n]+)\)/g, ".indexOf($1) !== -1"],
      [/\bexpect\(([\w.]+)\)\.(?:toContain|toBe|toEqual)\(([^()\n]+)\)/g, "expect($1.indexOf($2) < 0)"],
      [/\bexpect\(([\w.]+)\)\.toBeDefined\(\)/g, "expect(/some text/.test($1))"],
    ],
  },
  {
    rule: "useStringStartsEndsWith",
    theirs: "prefer-string-starts-ends-with",
    faults: [
      [/\.(?:startsWith|includes)\(([^()\n]+)\)/g, ".indexOf($1) === 0"],
      [/\.endsWith\(([^()\n]+)\)/g, ".slice(-$1.length) === $1"],
      [/\bif \(([\w.]+)\)/g, 'if ($1[0] === "a")'],
      [/\bif \(!([\w.]+)\)/g, "if (/^ab/.test($1))"],
      [/\bexpect\(([\w.]+)\)\.toBe\(([^()\n]+)\)/g, "expect($1.charAt($1.length - 1) !== $2)"],
      [/\bexpect\(([\w.]+)\)\.toEqual\(([^()\n]+)\)/g, "expect($1.substring(0, 2) === $2)"],
      [/\bexpect\(([\w.]+)\)\.toBeDefined\(\)/g, "expect($1.match(/ab$$/) !== null)"],
    ],
  },
];
