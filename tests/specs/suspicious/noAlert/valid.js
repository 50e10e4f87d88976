// should not generate diagnostics
toast.show("Saved");

function ask(prompt) { return prompt("Name?"); }
const notCalled = alert;
const constructed = new alert("Saved");
