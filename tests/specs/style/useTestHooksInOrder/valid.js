// should not generate diagnostics
beforeAll(connect);
afterEach(rollBack);
afterEach(resetClock);
afterAll(disconnect);
const accounts = [];
beforeEach(() => accounts.push(open()));
function decorate() {
  after(header);
  before(footer);
}
