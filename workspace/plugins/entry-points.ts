/** What a plugin's imports of this package stand for: the running instance, whatever is installed beside the plugin. */
export const ENTRY_POINTS: ReadonlyMap<string, () => Promise<object>> = new Map<string, () => Promise<object>>([
  ["ecotone", () => import("../../analyzer/index.js")],
  ["ecotone/js", () => import("../../languages/js/index.js")],
  ["ecotone/css", () => import("../../languages/css/index.js")],
  ["ecotone/json", () => import("../../languages/json/index.js")],
  ["ecotone/graphql", () => import("../../languages/graphql/index.js")],
]);
