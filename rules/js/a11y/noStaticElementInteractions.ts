import { declareLintRule } from "ecotone";
import { ast, attributeName, elementName, explicitRole, implicitRole, isHiddenFromScreenReader } from "ecotone/js";
import { isBuiltInElement } from "../shared/interactivity.js";
import { isProvided, namedAttributes } from "../shared/jsx-attributes.js";

const HANDLERS = new Set(
  `Blur Click ContextMenu DblClick DoubleClick Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop Focus
  KeyDown KeyPress KeyUp MouseDown MouseEnter MouseLeave MouseMove MouseOut MouseOver MouseUp`
    .split(/\s+/)
    .map((event) => `on${event.toLowerCase()}`),
);
/** These mean something to assistive technology whatever their role. */
const NEVER_STATIC = new Set("audio br canvas dl embed figcaption iframe input label legend pre ruby video".split(" "));
/** These have a role that screen readers do not announce. */
const SILENT = new Set(["hgroup", "s"]);

/**
 * Require a role on an element that has mouse, key or focus handlers but no meaning of its own.
 *
 * A screen reader presents a `div` or a `span` as plain text, so its users never learn that it reacts.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <span onClick={dismiss}>Close</span>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="button" onClick={dismiss}>Close</button>;
 * ```
 */
export default declareLintRule({
  name: "noStaticElementInteractions",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-static-element-interactions" }],
  query: ast("JSXOpeningElement"),

  run({ node }) {
    if (!isBuiltInElement(node)) return;
    const handler = namedAttributes(node).find(
      (each) => HANDLERS.has(attributeName(each).toLowerCase()) && isProvided(each),
    );
    if (!handler || NEVER_STATIC.has(elementName(node)) || isHiddenFromScreenReader(node)) return;
    const role = explicitRole(node) ?? (SILENT.has(elementName(node)) ? undefined : implicitRole(node));
    return (!role || role.name === "generic" || role.name === "presentation") && handler;
  },

  diagnostic: ({ node }, handler) => ({
    at: node,
    message: `This \`<${elementName(node)}>\` handles \`${attributeName(handler)}\`, but has no role.`,
    why: "Assistive technology cannot tell that it reacts to anything.",
    help: "Use a control such as `button`, or add a fitting `role`.",
  }),
});
