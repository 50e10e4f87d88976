import { generate } from "../scaffold/generate/generate.js";
import { builtinLayout } from "../scaffold/project/layout.js";

for (const { path } of await generate([builtinLayout(process.cwd())])) console.log(`Wrote ${path}`);
