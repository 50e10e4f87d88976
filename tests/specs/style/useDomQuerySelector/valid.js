// should not generate diagnostics
const form = document.querySelector("#login");
registry.getElementById("login", true);
