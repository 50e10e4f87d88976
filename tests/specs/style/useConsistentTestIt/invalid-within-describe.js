it("stays at the top level", check);
describe("plain", () => { it("is renamed", check); });
describe.only("focused", () => { it("stays, as at the top level", check); });
