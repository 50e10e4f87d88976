import { declareLintRule, nearestManifest } from "ecotone";
import { isReactCall, isWrapper } from "ecotone/js";
import { isCalledDirectly } from "../../shared/direct-react.js";
import { mentioning } from "../../shared/mentioning.js";
import { admitsReact } from "../../shared/react-version.js";
import { refAsProp } from "./ref-as-prop.js";

/**
 * Prefer a `ref` prop to `forwardRef`.
 *
 * Since React 19 a function component gets `ref` like any other prop, and the wrapper is on its way out. The rule is
 * silent when there is a package.json that does not admit React 19 or later.
 * A `forwardRef` that is cast to another type is left alone.
 *
 * The fix is unsafe because the component gets no `ref` under an older React, and because its type changes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * import { forwardRef } from "react";
 * const Slider = forwardRef(({ max }, ref) => <input type="range" max={max} ref={ref} />);
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const Slider = ({ max, ref }) => <input type="range" max={max} ref={ref} />;
 * ```
 */
export default declareLintRule({
  name: "noReactForwardRef",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "@eslint-react/no-forward-ref" }],
  query: mentioning("forwardRef", "CallExpression"),

  run: ({ node, file }) =>
    !isWrapper(node.callee) &&
    isReactCall(node, "forwardRef") &&
    isCalledDirectly(node) &&
    (!file.get(nearestManifest) || admitsReact(file, 19)),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This component is wrapped in `forwardRef`.",
    why: "React 19 passes `ref` as a prop, so the wrapper adds nothing.",
    help: "Remove the wrapper, and take `ref` from the props.",
  }),

  action: ({ node, model }) => ({
    message: "Remove the wrapper, and take `ref` from the props.",
    edits: refAsProp(node, model),
  }),
});
