// should not generate diagnostics
const handlers = {
  apply() {},
  name: "plain",
};
