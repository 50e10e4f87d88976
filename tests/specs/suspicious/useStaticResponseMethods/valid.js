// should not generate diagnostics
const reply = Response.json(cart);

use(new Response(JSON.stringify(cart, null, 2)), new Response(JSON.stringify(cart), { status: 201 }));
use(new Response(null, { status: 303, headers: { location: "/cart" } }));
const withoutBody = new Response();
const extraArgument = new Response(JSON.stringify(cart), {}, extra);
const otherSerializer = new Response(YAML.stringify(cart));
const spreadArguments = new Response(JSON.stringify(...parts));
const otherContentType = new Response(JSON.stringify(cart), { headers: { "content-type": "text/plain" } });
const unknownSettings = new Response(JSON.stringify(cart), settings);
const spreadSettings = new Response(JSON.stringify(cart), { ...settings });
const computedSetting = new Response(JSON.stringify(cart), { [name]: value });
const redirectWithBody = new Response("Moved", { status: 301, headers: { location: "https://shop.invalid/" } });
const withoutStatus = new Response(null, { headers: { location: "https://shop.invalid/" } });
const withoutLocation = new Response(null, { status: 301 });
const notARedirect = new Response(null, { status: 201, headers: { location: "https://shop.invalid/" } });
const withOtherHeader = new Response(null, { status: 301, headers: { location: "https://shop.invalid/", vary: "*" } });
