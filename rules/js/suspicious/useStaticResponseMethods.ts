import { declareLintRule, replace } from "ecotone";
import {
  globalUse,
  isGlobalNamed,
  isIdentifier,
  isNullLiteral,
  keyName,
  type Node,
  numberValue,
  stringValue,
  withParentheses,
} from "ecotone/js";
import { invocationOf } from "../shared/global-calls.js";

interface Shortcut {
  readonly method: "json" | "redirect";
  readonly values: readonly Node[];
}

/**
 * Use `Response.json` and `Response.redirect` where they do the same as `new Response`.
 *
 * They are shorter, and set the right header themselves.
 *
 * The fix is unsafe because `Response.json` adds a content type if there was none, and the headers of a redirect cannot
 * be changed afterwards.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const reply = new Response(JSON.stringify(cart));
 * ```
 *
 * ### Valid
 *
 * ```js
 * const reply = Response.json(cart);
 * ```
 */
export default declareLintRule({
  name: "useStaticResponseMethods",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  query: globalUse("Response"),

  run({ node }) {
    const call = invocationOf(node);
    if (call?.type !== "NewExpression") return;
    const [body, init, extra] = call.arguments;
    const shortcut = body && !extra && (asJson(body, init) ?? asRedirect(body, init));
    return shortcut && { call, ...shortcut };
  },

  diagnostic: (_ctx, { call, method }) => ({
    at: call,
    message: `This response is what \`Response.${method}\` makes.`,
    why: "Built by hand, it is longer, and a header is easily forgotten.",
  }),

  action: ({ node, file }, { call, method, values }) => ({
    message: `Use \`Response.${method}\`.`,
    edits: replace(
      call,
      `${file.slice(node)}.${method}(${values.map((each) => file.slice(withParentheses(each))).join(", ")})`,
    ),
  }),
});

function asJson(body: Node, init: Node | undefined): Shortcut | undefined {
  if (body.type !== "CallExpression" || body.arguments.length !== 1 || !isGlobalNamed(body.callee, "JSON.stringify"))
    return undefined;
  const settings = init ? entriesOf(init, ["headers"]) : new Map<string, Node>();
  const headers = settings?.has("headers") ? entriesOf(settings.get("headers"), ["content-type"]) : settings;
  const isPlain = headers && (headers.size === 0 || stringValue(headers.get("content-type")) === "application/json");
  return isPlain && body.arguments[0]?.type !== "SpreadElement"
    ? { method: "json", values: body.arguments }
    : undefined;
}

function asRedirect(body: Node, init: Node | undefined): Shortcut | undefined {
  if (!isNullLiteral(body) && !isIdentifier(body, "undefined") && stringValue(body) !== "") return undefined;
  const settings = entriesOf(init, ["status", "headers"]);
  const status = settings?.get("status");
  const location = entriesOf(settings?.get("headers"), ["location"])?.get("location");
  if (!status || !location || ![301, 302, 303, 307, 308].includes(numberValue(status) ?? 0)) return undefined;
  return /^https?:\/\//.test(stringValue(location) ?? "")
    ? { method: "redirect", values: [location, status] }
    : undefined;
}

/** The values of an object literal by lower-case key, unless it has any key that is not `allowed`. */
function entriesOf(node: Node | undefined, allowed: readonly string[]): Map<string, Node> | undefined {
  if (node?.type !== "ObjectExpression") return undefined;
  const entries = new Map<string, Node>();
  for (const property of node.properties) {
    const key = keyName(property)?.toLowerCase();
    if (property.type !== "Property" || key === undefined || !allowed.includes(key)) return undefined;
    entries.set(key, property.value);
  }
  return entries;
}
