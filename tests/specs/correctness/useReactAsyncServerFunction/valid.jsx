// should not generate diagnostics
async function subscribe(form) {
  "use server";
  return list.add(form.get("email"));
}

export function format() { prepare(); "use server"; }
function* generator() { "use server"; }
const account = { get accessor() { "use server"; return 1; } };
