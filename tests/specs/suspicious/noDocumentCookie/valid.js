// should not generate diagnostics
await cookieStore.set("theme", theme);
jar.cookie = document.cookie;
function fake(document) { document.cookie = ""; }
document.title = "Cart";
cookie = "theme=dark";
