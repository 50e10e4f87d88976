// should not generate diagnostics
button.onclick = (event) => event.preventDefault();
