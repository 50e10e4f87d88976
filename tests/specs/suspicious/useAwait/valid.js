// should not generate diagnostics
async function save(cart) {
  await store.write(cart);
}

use(async () => {}, async () => load());
async function* pages() { yield* more(); }
async function drain() { for await (const row of rows) use(row); }
async function lock() { await using held = acquire(); }
function notAsync(cart) { store.write(cart); }
async function onlyDirective() { "use server"; }
