const reply = new Response(JSON.stringify(cart));

use(new Response(JSON.stringify(cart), { headers: { "Content-Type": "application/json" } }));
use(new Response(null, { status: 303, headers: { Location: "https://shop.invalid/cart" } }));
const undefinedBody = new Response(undefined, { status: 301, headers: { location: "https://shop.invalid/" } });
const emptyBody = new Response("", { status: 308, headers: { location: "https://shop.invalid/" } });
