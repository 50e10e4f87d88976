import { declareLintRule, textOf } from "ecotone";
import { callOf, globalUse, isStringLiteral, memberName } from "ecotone/js";

/**
 * Use `globalThis` rather than `window`, `self` or `global`.
 *
 * It exists in every runtime. Members and events that only a window or a worker has may keep their owner's name.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const cache = window.caches;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const cache = globalThis.caches;
 * ```
 */
export default declareLintRule({
  name: "useGlobalThis",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-global-this" }],
  query: globalUse("window", "self", "global"),

  run({ node }) {
    const { parent } = node;
    if (
      node.type !== "Identifier" ||
      (parent.type === "Property" && parent.shorthand) ||
      parent.type === "TSQualifiedName"
    )
      return;
    const member = memberName(parent);
    if (member === undefined || node.name === "global") return true;
    if (node.name === "self") return !WORKER_MEMBER.test(member);
    if (!EVENT_METHOD.test(member))
      return !WINDOW_MEMBER.test(member) && !(member.startsWith("on") && WINDOW_EVENT.test(member.slice(2)));
    const call = callOf(parent);
    const event = call?.arguments[0];
    return call !== undefined && !(isStringLiteral(event) && WINDOW_EVENT.test(event.value));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `This uses \`${textOf(node)}\`.`,
    why: "That name exists in some runtimes only.",
    help: "Use `globalThis`.",
  }),
});

const EVENT_METHOD = /^(?:(?:add|remove)EventListener|dispatchEvent)$/;
const WINDOW_EVENT =
  /^(?:(?:before)?unload|blur|focus|load|message(?:error)?|page(?:hide|reveal|show|swap)|resize|scroll(?:end)?|wheel)$/;
const WINDOW_MEMBER =
  /^(?:blur|closed?|devicePixelRatio|event|focus|frame(?:Element|s)|(?:inner|outer)(?:Height|Width)|length|(?:location|menu|personal|status|tool)bar|(?:move|resize|scroll)(?:By|To)|name|navigation|open(?:er)?|originAgentCluster|page[XY]Offset|parent|postMessage|screen(?:Left|Top|X|Y)?|scroll(?:bars|X|Y)?|status|s?top|visualViewport)$/;
const WORKER_MEMBER =
  /^(?:(?:add|remove)EventListener|dispatchEvent|close|importScripts|location|name|navigator|on(?:error|languagechange|offline|online|rejectionhandled|unhandledrejection)|postMessage|self)$/;
