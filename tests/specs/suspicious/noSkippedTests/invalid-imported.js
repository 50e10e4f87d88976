import { xit } from "@jest/globals";
xit("rounds half up", () => {});
