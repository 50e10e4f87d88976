import { declareLintRule } from "ecotone";
import { attributeText, elementName, jsxAttribute } from "ecotone/js";
import { isNextScript } from "../shared/next.js";

const SERVICE =
  /^https:\/\/(?:cdn\.polyfill\.io\/v2|polyfill\.io\/v3|polyfill-fastly\.(?:io|net)|cdnjs\.cloudflare\.com\/polyfill)\//;

/** The features that Next.js polyfills, by the prefix that they share. */
const SHIPPED = new Set(
  Object.entries({
    "": "fetch Map Promise Reflect Set Symbol URL URLSearchParams WeakMap WeakSet es5 es6 es7 es2015 es2016 es2017 es2018 es2019",
    "Array.": "from of",
    "Array.prototype.": "@@iterator at copyWithin fill find findIndex flat flatMap includes",
    "Function.prototype.": "name",
    "Number.":
      "EPSILON Epsilon MAX_SAFE_INTEGER MIN_SAFE_INTEGER isFinite isInteger isNaN isSafeInteger parseFloat parseInt",
    "Object.": "assign entries fromEntries getOwnPropertyDescriptor getOwnPropertyDescriptors hasOwn is keys values",
    "Promise.prototype.": "finally",
    "String.": "fromCodePoint raw",
    "String.prototype.": "@@iterator codePointAt endsWith includes padEnd padStart repeat startsWith trimEnd trimStart",
    "Symbol.": "asyncIterator",
    "URL.prototype.": "toJSON",
  }).flatMap(([prefix, names]) => names.split(" ").map((name) => prefix + name)),
);

/**
 * Disallow loading polyfills from Polyfill.io, or a mirror of it, that Next.js already ships.
 *
 * Visitors download them twice.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <script src="https://polyfill-fastly.io/v3/polyfill.min.js?features=ResizeObserver,fetch" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <script src="https://polyfill-fastly.io/v3/polyfill.min.js?features=ResizeObserver" />;
 * ```
 */
export default declareLintRule({
  name: "noUnwantedPolyfillio",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-unwanted-polyfillio" }],
  query: jsxAttribute("src"),

  run({ node }) {
    const url = attributeText(node);
    if (!url || !SERVICE.test(url) || (elementName(node.parent) !== "script" && !isNextScript(node.parent))) return;
    const features = new URLSearchParams(url.split("?")[1]).get("features")?.split(",") ?? [];
    return features.filter((feature) => SHIPPED.has(feature)).join("`, `") || undefined;
  },

  diagnostic: ({ node }, features) => ({
    at: node.value ?? node,
    message: `Next.js already polyfills \`${features}\`.`,
    why: "Visitors download the same code twice.",
    help: "Take that out of `features`.",
  }),
});
