function subscribe(form) {
  "use server";
  return list.add(form.get("email"));
}

class Actions { static cancel() { "use server"; } }
const actions = { renew() { "use server"; } };
