// should not generate diagnostics
const count = (call) => call.arguments.length;
