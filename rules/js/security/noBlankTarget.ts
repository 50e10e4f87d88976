import { declareLintRule, insertAfter } from "ecotone";
import {
  attributeText,
  attributeValue,
  elementName,
  findAttribute,
  hasSpread,
  hasSpreadAfter,
  isStringLiteral,
  jsxAttribute,
  quoteJsx,
} from "ecotone/js";
import { noBlankTargetOptions } from "../../../rule-options/generated.js";
import { appendAttribute } from "../shared/jsx-attributes.js";
import { wordsOf } from "../shared/words.js";

/**
 * Require `rel="noopener"` with `target="_blank"`.
 *
 * Without it, older browsers let the opened page steer the one that opened it, through `window.opener`.
 *
 * A site in `allowDomains` that has no scheme allows every address of which it is a part.
 *
 * After the fix, the opened page finds `window.opener` empty. The fix is unsafe where `rel` asks for `opener`, and
 * where a new `rel` would override one from a spread.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <a href="https://status.example" target="_blank">Status</a>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <a href="https://status.example" target="_blank" rel="noopener">Status</a>;
 * ```
 */
export default declareLintRule({
  name: "noBlankTarget",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "react/jsx-no-target-blank" }],
  options: noBlankTargetOptions,
  query: jsxAttribute("target"),

  run({ node, options }) {
    const element = node.parent;
    const name = elementName(element);
    if (name !== "a" && name !== "area" && name !== "form") return;
    if (attributeText(node) !== "_blank" || hasSpreadAfter(node)) return;

    const address = findAttribute(element, name === "form" ? "action" : "href");
    const url = attributeText(address);
    if (!address || (url !== undefined && options.allowDomains.some((site) => belongsTo(url, site)))) return;

    const rel = findAttribute(element, "rel");
    if (!rel) return true;
    const constant = attributeValue(rel);
    if (!constant || hasSpreadAfter(rel)) return;
    const words = wordsOf(String(constant.value));
    return !words.includes("noopener") && !(options.allowNoReferrer && words.includes("noreferrer"));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: '`target="_blank"` is used without `rel="noopener"`.',
    why: "The page that opens may get hold of this one through `window.opener`, and send it elsewhere.",
    help: "Add `noopener` to `rel`.",
  }),

  action({ node, file }) {
    const message = "Add `noopener`.";
    const rel = findAttribute(node.parent, "rel");
    if (!rel)
      return {
        message,
        edits: appendAttribute(node.parent, `rel=${quoteJsx(file, "noopener")}`),
        unsafe: hasSpread(node.parent),
      };
    if (!isStringLiteral(rel.value)) return;
    const openingQuote = { start: rel.value.start, end: rel.value.start + 1 };
    return {
      message,
      edits: insertAfter(openingQuote, rel.value.value === "" ? "noopener" : "noopener "),
      unsafe: wordsOf(rel.value.value).includes("opener"),
    };
  },
});

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:\/\//i;

function belongsTo(address: string, site: string): boolean {
  // As in Biome, a site without a scheme may stand anywhere in the address.
  if (!HAS_SCHEME.test(site) && address.includes(site)) return true;
  const url = parse(address);
  const allowed = parse(site);
  if (!url || !allowed || !url.pathname.startsWith(allowed.pathname)) return false;
  if (allowed.port !== "" && allowed.port !== url.port) return false;
  if (HAS_SCHEME.test(site))
    return HAS_SCHEME.test(address) && url.protocol === allowed.protocol && url.hostname === allowed.hostname;
  return `.${url.hostname}`.endsWith(`.${allowed.hostname}`);
}

function parse(address: string): URL | undefined {
  const absolute = HAS_SCHEME.test(address) ? address : `https://${address}`;
  return URL.canParse(absolute) ? new URL(absolute) : undefined;
}
