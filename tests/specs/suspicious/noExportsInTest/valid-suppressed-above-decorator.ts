// should not generate diagnostics
// biome-ignore lint/suspicious/noExportsInTest: the container finds it by its export
@service()
export class FakeMailer {}

describe("mail", () => {});
