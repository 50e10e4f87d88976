// should not generate diagnostics
const path = "logs\\9";
