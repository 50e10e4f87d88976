async function open(page, ready = expect(page).toHaveTitle("Shop")) {
  class Checks {
    title = expect(page).toHaveTitle("Shop");
    static { expect(page).toHaveURL("/"); }
  }
}
