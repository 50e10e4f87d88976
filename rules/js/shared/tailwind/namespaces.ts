import { wordsOf } from "../words.js";

/** The namespaces of a theme that built-in utilities read. Where a key is in two, the earlier one decides. */
export const NAMESPACES = wordsOf(`
  color font font-weight text leading tracking spacing container breakpoint radius shadow inset-shadow drop-shadow
  text-shadow blur perspective aspect ease animate background-image grid-template-columns grid-template-rows
`);

/** The namespace of a theme variable: `font-weight`, and not `font`, for `--font-weight-heavy`. */
export function namespaceOf(variable: string): string | undefined {
  return NAMESPACES.findLast((namespace) => variable.startsWith(`--${namespace}-`));
}
