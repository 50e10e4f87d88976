// should not generate diagnostics
toast.show("Saved");

function ask(prompt) { return prompt("Name?"); }
