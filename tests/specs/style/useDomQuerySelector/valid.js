// should not generate diagnostics
const form = document.querySelector("#login");
registry.getElementById("login", true);
registry.getElementById();
registry.getElementById(...spread);
registry.getElementById?.("optional-call");
registry?.getElementById("optional-member");
registry["getElementById"]("computed");
(() => {}).getElementById("on-function");
[].getElementById("on-array");
undefined.getElementById("on-undefined");
