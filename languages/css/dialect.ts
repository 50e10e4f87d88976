import type { Source } from "../../analyzer/host.js";

/** Which extensions of CSS a style sheet may use. */
export interface CssDialect {
  /** `:global`, `:local`, `composes` and `@value`. On for `.module.css` files. */
  readonly cssModules: boolean;
  /** `@theme`, `@apply` and Tailwind's other directives. */
  readonly tailwindDirectives: boolean;
  /** Whether `//` starts a comment. */
  readonly allowWrongLineComments: boolean;
  /** Present for a `<style>` inside a component or a page. */
  readonly framework?: "vue" | "svelte" | "astro" | "html";
}

export function dialectOf({ path, configuration }: Source, defaults: Partial<CssDialect> = {}): CssDialect {
  const parser = { ...defaults, ...(configuration as { css?: { parser?: Partial<CssDialect> } }).css?.parser };
  return {
    cssModules: /\.module\.css$/i.test(path) || (parser.cssModules ?? false),
    tailwindDirectives: parser.tailwindDirectives ?? false,
    allowWrongLineComments: parser.allowWrongLineComments ?? false,
  };
}
