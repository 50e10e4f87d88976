import { defineService } from "../../analyzer/service.js";
import type { JsFile } from "./file.js";
import { compilerOptions } from "./tsconfig.js";

/** The variables that compiled JSX would name: `React` for `React.createElement`. None under the automatic runtime. */
export interface JsxFactories {
  readonly factory: string | undefined;
  readonly fragment: string | undefined;
}

/** From the file's pragmas, else its tsconfig, else `javascript.jsxRuntime`. */
export const jsxFactories = defineService(function jsxFactories(file: JsFile): JsxFactories {
  const pragmas = jsxPragmasOf(file);
  const runtime = pragmas.get("jsxRuntime");
  if (runtime === "automatic") return { factory: undefined, fragment: undefined };

  const options = file.get(compilerOptions);
  const configured = String(options.jsx).toLowerCase().startsWith("react-jsx") ? {} : options;
  const factory = pragmas.get("jsx") ?? configured.jsxFactory;
  const fragment = pragmas.get("jsxFrag") ?? configured.jsxFragmentFactory;
  const isClassic = runtime === "classic" || file.dialect.jsxRuntime === "reactClassic" || factory !== undefined;
  const fallback = isClassic ? (configured.reactNamespace ?? "React") : undefined;
  return { factory: firstName(factory ?? fallback), fragment: firstName(fragment ?? fallback) };
});

export function jsxPragmasOf(file: JsFile): Map<string | undefined, string | undefined> {
  const comments = file.comments.filter(({ value }) => value.includes("@jsx"));
  const matches = comments.flatMap(({ value }) => [
    ...value.matchAll(/@(jsx|jsxFrag|jsxRuntime|jsxImportSource)\s+([\w$.@/#-]+)/g),
  ]);
  return new Map(matches.map((match) => [match[1], match[2]]));
}

function firstName(dotted: unknown): string | undefined {
  return typeof dotted === "string" ? dotted.split(".")[0] : undefined;
}
