const reply = new Response(JSON.stringify(cart));

use(new Response(JSON.stringify(cart), { headers: { "Content-Type": "application/json" } }));
use(new Response(null, { status: 303, headers: { Location: "https://shop.invalid/cart" } }));
