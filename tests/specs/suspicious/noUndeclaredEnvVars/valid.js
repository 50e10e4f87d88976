// should not generate diagnostics
const endpoint = process.env.SHOP_URL;
const mode = process.env.NODE_ENV ?? import.meta.env.VITE_MODE ?? process.env.RELEASE ?? process.env[name];
process.env.BILLING_URL = "/billing";
const unknownName = Deno.env.get(name);
const allVariables = Deno.env.toObject();
