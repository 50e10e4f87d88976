const endpoint = process.env.BILLING_URL;
const secret = import.meta.env["SHOP_SECRET"] ?? Bun.env.REGION ?? Deno.env.get("ZONE");
