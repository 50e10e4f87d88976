/* should not generate diagnostics */
function Settings() {}
export const route = { path: "/settings", component: Settings };
