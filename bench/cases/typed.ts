import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { copyCorpus, temporaryProject } from "../projects.js";
import { race } from "../race.js";
import { ECOTONE, ESLINT, filesChecked, OXLINT } from "../tools.js";

const COUNTERPARTS = {
  noFloatingPromises: "no-floating-promises",
  noMisusedPromises: "no-misused-promises",
  useAwaitThenable: "await-thenable",
  useExhaustiveSwitchCases: "switch-exhaustiveness-check",
};

const rulesFor = (prefix: string): object =>
  Object.fromEntries(Object.values(COUNTERPARTS).map((name) => [prefix + name, "warn"]));

const FILES = {
  "biome.json": {
    linter: {
      rules: {
        preset: "none",
        nursery: {
          ...Object.fromEntries(Object.keys(COUNTERPARTS).map((name) => [name, "warn"])),
          // typescript-eslint's default.
          useExhaustiveSwitchCases: { level: "warn", options: { requireExplicitCase: true } },
        },
      },
    },
  },
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "preserve",
      lib: ["esnext", "dom"],
      types: [],
      noEmit: true,
    },
    include: ["src"],
  },
  "eslint.config.js": `import ts from "typescript-eslint";
    export default [ts.configs.base, { files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true } },
      rules: ${JSON.stringify(rulesFor("@typescript-eslint/"))} }, { ignores: ["**/*.js"] }];`,
  ".oxlintrc.json": { plugins: ["typescript"], categories: { correctness: "off" }, rules: rulesFor("typescript/") },
};

/** The mistakes that the rules are for, made in the real code: `await` dropped or added, a callback made async, a case lost. */
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/\bawait (?!\()/g, ""],
  [/^(\s*)void /gm, "$1"],
  [/\??\.catch\(noop\)/g, ""],
  [/\b(forEach|subscribe|setTimeout|filter|batch)\((\([\w, ]*\) =>)/g, "$1(async $2"],
  [/(\basync [^\n]*\{\n\s*(?:const \w+ = |return ))(?!await|async|\()/g, "$1await "],
  [/^\s*case '\w+':\n(?=(?:.*\n){1,12}?\s*case )/gm, "case 'lost' as never:\n"],
];

export async function benchTyped(): Promise<void> {
  const root = temporaryProject(FILES);
  copyCorpus(join(root, "src"), ["rxjs", "query-core"]);
  plantFaults(join(root, "src"));

  const [own, theirs] = await race("Four typed rules, on rxjs and query-core", root, [
    {
      name: "Ecotone",
      command: [...ECOTONE, "--no-cache", "--reporter=json", "src"],
      workDone: (output) => JSON.parse(output).summary.unchanged,
    },
    { name: "typescript-eslint", command: [...ESLINT, "src"], workDone: filesChecked, rounds: 3 },
    { name: "oxlint --type-aware", command: [...OXLINT, "--type-aware", "--silent", "src"], workDone: filesChecked },
  ]);
  printAgreement(findingsOfEcotone(own?.[0]?.output ?? ""), findingsOfEslint(theirs?.[0]?.output ?? "", root));
}

function plantFaults(folder: string): void {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  for (const path of names.map((name) => join(folder, name))) {
    writeFileSync(
      path,
      FAULTS.reduce((text, [pattern, fault]) => text.replace(pattern, fault), readFileSync(path, "utf8")),
    );
  }
}

function findingsOfEcotone(output: string): string[] {
  const { diagnostics } = JSON.parse(output) as {
    diagnostics: { category: string; location: { path: string; start?: { line: number } } }[];
  };
  return diagnostics.map(({ category, location: { path, start } }) => {
    const name = category.split("/").at(-1) as keyof typeof COUNTERPARTS;
    return `${COUNTERPARTS[name] ?? category} ${path}:${start?.line}`;
  });
}

function findingsOfEslint(output: string, root: string): string[] {
  const files = JSON.parse(output.slice(output.indexOf("[{"))) as {
    filePath: string;
    messages: { ruleId: string | null; line: number }[];
  }[];
  return files.flatMap(({ filePath, messages }) =>
    messages.flatMap(({ ruleId, line }) =>
      ruleId ? `${ruleId.split("/").at(-1)} ${relative(root, filePath)}:${line}` : [],
    ),
  );
}

function printAgreement(own: readonly string[], theirs: readonly string[]): void {
  const all = [...new Set([...own, ...theirs])];
  const isAgreed = (finding: string): boolean => own.includes(finding) && theirs.includes(finding);
  for (const rule of Object.values(COUNTERPARTS)) {
    const findings = all.filter((finding) => finding.startsWith(rule));
    console.log(`  ${rule}: ${findings.filter(isAgreed).length} of ${findings.length} findings agree`);
  }
  for (const finding of all.filter((each) => !isAgreed(each))) {
    console.log(`    only ${own.includes(finding) ? "Ecotone" : "typescript-eslint"}: ${finding}`);
  }
}
