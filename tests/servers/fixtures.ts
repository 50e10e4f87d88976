import { markerPlugin, only } from "../host/sandbox.js";

export const FIXING_PLUGIN = markerPlugin(
  `fixKind: "safe", action: ({ node }) => ({ message: "Rename it.", edits: [{ start: node.start, end: node.end, text: "plain" }] }),`,
);

export const PLUGIN_PROJECT = {
  "biome.json": only({ suspicious: { noDebugger: "error" } }, { plugins: ["./lint"] }),
  "lint/index.ts": FIXING_PLUGIN,
};

/** Its rule reports the type of each argument of a call. */
export const TYPED_PROJECT = {
  "biome.json": only({}, { plugins: ["./lint.ts"] }),
  "lint.ts": `import { declareLintRule, definePlugin } from "ecotone";
import { typed } from "ecotone/js";
const showType = declareLintRule({
  name: "showType", version: "1.0.0", recommended: true, severity: "warn", query: typed("CallExpression"),
  run: ({ node }) => node.callee.name === "show",
  diagnostic: ({ node, types }) => ({ at: node, message: "is " + types.checker.typeToString(types.typeOf(node.arguments[0])) + ".", why: "Asked." }),
});
export default definePlugin({ name: "acme", rules: [showType] });
`,
  "tsconfig.json": { compilerOptions: { strict: true, module: "preserve", types: [] }, include: ["src"] },
  "src/main.ts": 'import { value } from "./value";\n\nshow(value);\n',
  "src/value.ts": "export declare const value: string;\n",
};
