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

interface CssConfiguration {
  readonly css?: { readonly parser?: Partial<CssDialect> };
  readonly tailwind?: { readonly stylesheet?: string };
}

export function dialectOf({ path, configuration }: Source, defaults: Partial<CssDialect> = {}): CssDialect {
  const { css, tailwind } = configuration as CssConfiguration;
  const parser = { ...defaults, ...css?.parser };
  return {
    cssModules: /\.module\.css$/i.test(path) || (parser.cssModules ?? false),
    tailwindDirectives: parser.tailwindDirectives ?? tailwind?.stylesheet !== undefined,
    allowWrongLineComments: parser.allowWrongLineComments ?? false,
  };
}
