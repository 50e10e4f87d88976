// should not generate diagnostics
const fields = { innerText: heading[innerText] };
