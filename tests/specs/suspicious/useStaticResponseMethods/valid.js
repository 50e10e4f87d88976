// should not generate diagnostics
const reply = Response.json(cart);

use(new Response(JSON.stringify(cart, null, 2)), new Response(JSON.stringify(cart), { status: 201 }));
use(new Response(null, { status: 303, headers: { location: "/cart" } }));
